#pragma once

#include <span>
#include <string>
#include <string_view>

#include "interpret/heap.hpp"
#include "interpret/routine.hpp"
#include "support/internal_error.hpp"

/// The primitives that the interpreter does itself. Where C's behaviour would be undefined, they
/// throw `InternalError`. None of them shares code with the optimiser, which they are a check on.
namespace tenon::interpret {

struct Process {
  const sil::Program& program;
  /// The program's name, and then its arguments.
  const std::vector<std::string>& command;
};

/// One call of a primitive.
struct NativeCall {
  const Instruction& instruction;
  Word* frame;
  const Word* statics_end;
  Heap& heap;
  const Process& process;
  /// The name of the exception that the primitive raises, if it does.
  const char* raised = nullptr;

  Word operator[](std::size_t index) const {
    return read(instruction.operands[index], frame, statics_end);
  }
  std::int64_t integer(std::size_t index) const {
    return static_cast<std::int64_t>((*this)[index]);
  }
  double real(std::size_t index) const { return to_real<double>((*this)[index]); }

  /// An operand that points to something.
  Word object(std::size_t index) const {
    ensure((*this)[index] != 0, "an undefined value is used");
    return (*this)[index];
  }
  /// A NUL follows it.
  std::string_view string(std::size_t index) const {
    return {to_pointer<char>(object(index)), static_cast<std::size_t>(length_of((*this)[index]))};
  }
  const char* c_string(std::size_t index) const { return string(index).data(); }
  /// The part of a string that the next two operands give, as a start and a count.
  std::string_view substring(std::size_t index) const;

  /// A value of a template's type.
  template <class Foreign>
  const Foreign& foreign(std::size_t index) const {
    return *to_pointer<Foreign>(object(index));
  }

  void give(Word result, std::size_t index = 0) const { frame[instruction.top + index] = result; }
  void give_real(double result, std::size_t index = 0) const { give(from_real(result), index); }
  void give_string(std::string_view result) const { give(heap.new_string(result)); }
  /// Null is `NONE`.
  void give_optional_string(const char* result) const {
    give(result != nullptr);
    give(heap.new_string(result != nullptr ? result : ""), 1);
  }
  template <class Foreign>
  void give_foreign(const Foreign& result, std::size_t index = 0) const {
    give(from_pointer(new (heap.new_atomic(sizeof(Foreign))) Foreign(result)), index);
  }
};

struct NamedNative {
  /// With its template's, as in `PrimFile.read`.
  std::string_view name;
  Native native;
};

/// Must precede the first use of `IntInf`.
void start_big_integers();

// Each of these gives null for an intrinsic that it does not have.
Native integer_intrinsic(sil::Intrinsic intrinsic, bool is_signed);
Native real_intrinsic(sil::Intrinsic intrinsic, sil::Scalar type);
Native big_integer_intrinsic(sil::Intrinsic intrinsic);
Native string_intrinsic(sil::Intrinsic intrinsic);
Native memory_intrinsic(sil::Intrinsic intrinsic);
Native rounding_intrinsic(sil::Intrinsic intrinsic);

std::span<const NamedNative> real_primitives();
std::span<const NamedNative> big_integer_primitives();
std::span<const NamedNative> string_primitives();
std::span<const NamedNative> file_primitives();
std::span<const NamedNative> file_system_primitives();
std::span<const NamedNative> system_primitives();

/// The comparisons of a type. `order` compares the two operands, as `<=>` does.
template <auto order>
Native comparison(sil::Intrinsic intrinsic) {
  switch (intrinsic) {
    case sil::Intrinsic::equal:
      return [](NativeCall& call) { call.give(order(call) == 0); };
    case sil::Intrinsic::less:
      return [](NativeCall& call) { call.give(order(call) < 0); };
    case sil::Intrinsic::less_equal:
      return [](NativeCall& call) { call.give(order(call) <= 0); };
    case sil::Intrinsic::greater:
      return [](NativeCall& call) { call.give(order(call) > 0); };
    case sil::Intrinsic::greater_equal:
      return [](NativeCall& call) { call.give(order(call) >= 0); };
    default:
      return nullptr;
  }
}

/// The primitive's name, with its template's.
std::string full_name(const sil::Program& program, const sil::Primitive& primitive);

Natives find_natives(const sil::Program& program, const Sources& sources);

/// Whether this is `=` on a user's C type, which only C can decide.
bool compares_foreign_values(const sil::Program& program, const sil::Statement& statement);

}  // namespace tenon::interpret
