// Refs, arrays and strings. Every access is checked, also where the program has no check.
#include <fmt/core.h>

#include <cstring>

#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

using sil::Intrinsic;

[[noreturn]] void out_of_bounds(std::int64_t start, std::int64_t count, std::int64_t length) {
  const std::string part = count == 1 ? fmt::format("index {}", start)
                                      : fmt::format("a slice of {} from index {}", count, start);
  throw InternalError(fmt::format("{} is outside an array of length {}", part, length));
}

/// The first of `count` elements. Operand `array` is their array, and the next one their start.
char* elements(const NativeCall& call, std::size_t array, std::int64_t count) {
  const Word items = call.object(array);
  const std::int64_t start = call.integer(array + 1);
  const std::int64_t length = length_of(items);
  if (start < 0 || count < 0 || count > length - start) out_of_bounds(start, count, length);
  return to_pointer<char>(items) + start * call.instruction.shape.bytes;
}

/// Calls `access` with a pointer to the element that the first two operands name.
template <class Access>
void with_element(const NativeCall& call, Access access) {
  void* element = elements(call, 0, 1);
  switch (call.instruction.shape.bytes) {
    case 1:
      return access(static_cast<std::uint8_t*>(element));
    case 2:
      return access(static_cast<std::uint16_t*>(element));
    case 4:
      return access(static_cast<std::uint32_t*>(element));
    default:
      return access(static_cast<Word*>(element));
  }
}

void get_element(NativeCall& call) {
  with_element(call, [&](auto* element) { call.give(call.instruction.shape.wrap(*element)); });
}

void set_element(NativeCall& call) {
  with_element(call, [&]<class Element>(Element* element) { *element = Element(call[2]); });
}

void copy_elements(NativeCall& call) {
  const std::int64_t count = call.integer(4);
  const char* source = elements(call, 0, count);
  std::memmove(elements(call, 2, count), source, count * call.instruction.shape.bytes);
}

void new_array(NativeCall& call) {
  ensure(call.integer(0) >= 0, "an array has a negative length");
  call.give(call.heap.new_array(call.instruction.result_shape, call.integer(0)));
}

void new_ref(NativeCall& call) {
  Word* cell = call.heap.new_object(1);
  *cell = call[0];
  call.give(from_pointer(cell));
}

void is_in_bounds(NativeCall& call) {
  ensure(call.integer(1) >= 0, "an index is compared with a negative length");
  call.give(call.integer(0) >= 0 && call.integer(0) < call.integer(1));
}

int string_order(const NativeCall& call) {
  return call.string(0).compare(call.string(1));
}

constexpr NamedNative string_table[] = {
    {"PrimString.compare", [](NativeCall& call) { call.give(string_order(call)); }},
    {"PrimString.compareParts",
     [](NativeCall& call) { call.give(call.substring(0).compare(call.substring(3))); }},
    {"PrimError.hasNul",
     [](NativeCall& call) { call.give(call.string(0).find('\0') != std::string_view::npos); }},
};

}  // namespace

std::string_view NativeCall::substring(std::size_t index) const {
  const std::string_view whole = string(index);
  const Word start = (*this)[index + 1];
  const Word count = (*this)[index + 2];
  if (start > whole.size() || count > whole.size() - start) {
    out_of_bounds(integer(index + 1), integer(index + 2), std::ssize(whole));
  }
  return whole.substr(start, count);
}

Native memory_intrinsic(Intrinsic intrinsic) {
  switch (intrinsic) {
    case Intrinsic::ref_new:
      return new_ref;
    case Intrinsic::ref_get:
      return [](NativeCall& call) { call.give(*to_pointer(call.object(0))); };
    case Intrinsic::ref_set:
    case Intrinsic::ref_clear:
      return [](NativeCall& call) { *to_pointer(call.object(0)) = call[1]; };
    case Intrinsic::ref_guard:
    case Intrinsic::ref_unguard:
      return [](NativeCall&) {};  // a fault ends the run
    case Intrinsic::array_new:
      return new_array;
    case Intrinsic::array_length:
    case Intrinsic::vector_length:
      return [](NativeCall& call) { call.give(length_of(call.object(0))); };
    case Intrinsic::array_get:
    case Intrinsic::vector_get:
      return get_element;
    case Intrinsic::array_set:
      return set_element;
    case Intrinsic::array_copy:
    case Intrinsic::vector_copy:
      return copy_elements;
    case Intrinsic::array_freeze:
    case Intrinsic::retype:
      return [](NativeCall& call) { call.give(call[0]); };
    case Intrinsic::identical:
      return [](NativeCall& call) { call.give(call[0] == call[1]); };
    case Intrinsic::in_bounds:
      return is_in_bounds;
    default:
      return nullptr;
  }
}

Native string_intrinsic(Intrinsic intrinsic) {
  return comparison<string_order>(intrinsic);
}

std::span<const NamedNative> string_primitives() {
  return string_table;
}

}  // namespace tenon::interpret
