#include "specialise/boundary/read_sequence.hpp"

#include <fmt/core.h>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

class SequenceReader {
 public:
  using Form = core::Crossing::Form;

  SequenceReader(Body& body, Marshalling& marshalling, const core::Member& member, bool is_present)
      : body_(body),
        context_(body.context),
        marshalling_(marshalling),
        name_(member.name),
        place_(member.place),
        crossing_(context_.source.crossings[member.crossing]),
        type_(context_.closed_type(crossing_.type)),
        is_present_(is_present) {}

  sil::ValueId read() {
    if (crossing_.form == Form::string) return read_string();
    if (crossing_.form == Form::slice) return read_slice();
    if (crossing_.form == Form::buffer) return read_buffer();
    if (crossing_.form == Form::vector) return read_vector(type_);
    return convert_vector(crossing_.form == Form::array ? "toArray" : "toList");
  }

 private:
  const std::string& value() const { return place_.value.text; }
  sil::TypeId layout() { return context_.layouts.of(type_); }
  MonoId int_type() { return context_.default_int(); }

  sil::ValueId compute(const std::string& expression, sil::TypeId type, const std::string& hint) {
    return evaluate_in_c(body_, marshalling_, {expression, place_.span}, type, hint);
  }

  void require_pointer() {
    if (is_present_) return;
    Snippet test(body_, marshalling_, place_.span);
    test.check(fmt::format("if ({}) `raise Null`;", test.is_null(value())));
    test.emit();
  }

  /// The number of elements, and its hole.
  std::pair<sil::ValueId, std::string> read_count() {
    const std::string room = capacity_of(place_);
    const std::string& length = place_.length.empty() ? room : place_.length.text;
    Snippet load(body_, marshalling_, place_.span);
    const std::string count = load.result(name_ + "_length", context_.layouts.of(int_type()));
    if (core::ends_in_null(place_)) {
      require_pointer();
      load.check(fmt::format("{} = tn_count_to_null({});", count, value()));
      return {load.emit().front(), count};
    }
    std::string misfit = fmt::format("{0} < 0 || tn_differs({0}, {1})", count, length);
    if (!place_.length.empty() && !room.empty())
      misfit += fmt::format(" || tn_exceeds({}, {})", count, room);
    load.check(fmt::format("{} = {};\nif ({}) `raise Range`;", count, length, misfit));
    if (!is_present_) {
      load.check(fmt::format("if ({} > 0 && {}) `raise Null`;", count, load.is_null(value())));
    }
    return {load.emit().front(), count};
  }

  sil::ValueId read_string() {
    if (!place_.length.empty()) {
      return compute(fmt::format("tn_string_from({}, {})", value(), read_count().second), layout(),
                     name_);
    }
    require_pointer();
    const std::string room = capacity_of(place_);
    return compute(room.empty() ? fmt::format("tn_string_from_c({})", value())
                                : fmt::format("tn_string_within({}, {})", value(), room),
                   layout(), name_);
  }

  /// A `void *` has no elements of its own.
  std::string items() {
    const bool is_untyped = is_byte(context_, crossing_.element) ||
                            spelling_of(body_, marshalling_, pointee_of(value())) == "void";
    return is_untyped ? typed_pointer(context_, value(), crossing_.element) : value();
  }

  MonoId element_type() {
    return context_.closed_type(context_.source.crossings[crossing_.element].type);
  }

  /// A function of this type, whose body `write` gives from its parameter.
  template <class Write>
  Operand lambda(const std::string& name, MonoId parameter, MonoId result, Write write) {
    const MonoId arrow = context_.types.arrow(parameter, result);
    Body inner{context_, context_.top_level,
               add_function(context_, {.name = name, .span = place_.span}, arrow)};
    const sil::ValueId closure = body_.code.make_closure(inner.code.id());
    const sil::ValueId given =
        write(inner, Operand{parameter, inner.code.function().parameters()[0]});
    inner.code.deliver(given, {});
    return {arrow, closure};
  }

  core::Member element_at(sil::ValueId index) {
    const std::string hole = marshalling_.holes.add("index", index);
    return {name_ + "_item", place_of_element(items(), hole, place_.span), crossing_.element};
  }

  Operand element_reader() {
    return lambda("read_" + name_, int_type(), element_type(),
                  [&](Body& inner, const Operand& index) {
                    return read_from_c(inner, marshalling_, element_at(index.value));
                  });
  }

  sil::ValueId read_vector(MonoId vector) {
    const auto [count, hole] = read_count();
    if (!is_byte(context_, crossing_.element)) {
      return call_marshal(body_, "tabulate", {{int_type(), count}, element_reader()}, vector);
    }
    const std::string element = natural_type(context_, crossing_.element);
    return compute(fmt::format("tn_array_from({}, {}, (size_t){})", element, value(), hole),
                   context_.layouts.of(vector), name_);
  }

  sil::ValueId convert_vector(const char* conversion) {
    const MonoId vector = context_.vector_of(element_type());
    return call_marshal(body_, conversion, {{vector, read_vector(vector)}}, type_);
  }

  sil::ValueId read_slice() {
    const sil::ValueId base =
        read_sequence(body_, marshalling_, {name_, place_, crossing_.element}, is_present_);
    const sil::TypeId count = context_.layouts.of(int_type());
    const sil::ValueId length = body_.code.intrinsic(count, core::Intrinsic::vector_length, {base});
    return call_marshal(body_, "whole", {{element_type(), base}, {int_type(), length}}, type_);
  }

  sil::ValueId read_buffer() {
    const std::string count = read_count().second;
    const MonoId unit = context_.types.unit();
    const std::string loan = marshalling_.loan ? marshalling_.loan(body_) : "";
    const Operand length = lambda(name_ + "_length", unit, int_type(), [&](Body& inner, auto) {
      const std::string text =
          loan.empty() ? count : fmt::format("tn_loan_is_open({}) ? {} : 0", loan, count);
      return evaluate_in_c(inner, marshalling_, {text, place_.span},
                           context_.layouts.of(int_type()), "length");
    });
    const MonoId pair = context_.types.tuple({int_type(), element_type()});
    const Operand set = lambda("write_" + name_, pair, unit, [&](Body& inner, const Operand& both) {
      write_element(inner, both);
      return inner.unit();
    });
    return call_marshal(body_, "buffer", {length, element_reader(), set}, type_);
  }

  void write_element(Body& inner, const Operand& index_and_item) {
    if (place_.read_only) {
      Snippet refusal(inner, marshalling_, place_.span);
      refusal.check("`raise ReadOnly`;");
      refusal.emit();
      return;
    }
    const Values both = inner.fields(index_and_item);
    write_to_c(inner, marshalling_, element_at(both[0]), both[1]);
  }

  Body& body_;
  Specialisation& context_;
  Marshalling& marshalling_;
  const std::string& name_;
  const core::CPlace& place_;
  const core::Crossing& crossing_;
  const MonoId type_;
  const bool is_present_;
};

}  // namespace

sil::ValueId read_sequence(Body& body, Marshalling& marshalling, const core::Member& member,
                           bool is_present) {
  return SequenceReader(body, marshalling, member, is_present).read();
}

}  // namespace tenon::specialise
