#include "specialise/boundary/read.hpp"

#include <fmt/core.h>

#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/crossing.hpp"
#include "specialise/boundary/outward_call.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

class Reader {
 public:
  using Form = core::Crossing::Form;

  Reader(Body& body, Marshalling& marshalling, core::Member member)
      : body_(body),
        context_(body.context),
        marshalling_(marshalling),
        name_(std::move(member.name)),
        place_(std::move(member.place)),
        id_(member.crossing),
        crossing_(context_.source.crossings[id_]),
        type_(context_.closed_type(crossing_.type)) {}

  /// `is_present`: the place is known to hold no null pointer.
  sil::ValueId read(bool is_present = false) {
    follow(place_.value, is_present && crossing_.is_by_value());
    follow(place_.length, false);
    if (std::exchange(place_.indirect, false)) {
      place_.value.through = true;
      follow(place_.value, false);
    }
    is_present_ = is_present || place_.is_array;
    return read_form();
  }

 private:
  sil::ValueId read_form() {
    switch (crossing_.form) {
      case Form::scalar:
        return read_scalar(scalar_of(context_, id_), layout(), name_, value());
      case Form::foreign:
        return compute(value(), layout(), name_);
      case Form::handle:
        return read_handle();
      case Form::string:
        return read_string();
      case Form::vector:
        return read_vector(type_);
      case Form::array:
        return convert_vector("toArray");
      case Form::list:
        return convert_vector("toList");
      case Form::slice:
        return read_slice();
      case Form::buffer:
        return read_buffer();
      case Form::option:
        return read_option();
      case Form::record:
        return read_record();
      case Form::variant:
        return read_variant();
      case Form::function:
        require(value() + " == NULL");
        return closure_for_c_function(body_, marshalling_, {name_, place_, id_});
    }
    return {};
  }

  const std::string& value() const { return place_.value.text; }
  sil::TypeId layout() { return context_.layouts.of(type_); }
  MonoId int_type() { return context_.default_int(); }
  Snippet snippet() { return {body_, marshalling_, place_.span}; }

  sil::ValueId compute(const std::string& expression, sil::TypeId type, const std::string& hint) {
    return evaluate_in_c(body_, marshalling_, {expression, place_.span}, type, hint);
  }

  void raise_if(const std::string& condition, const char* exception) {
    Snippet test = snippet();
    test.check(fmt::format("if ({}) `raise {}`;", condition, exception));
    test.emit();
  }

  void require(const std::string& is_null) {
    if (!is_present_) raise_if(is_null, "Null");
  }

  void follow(core::Spot& spot, bool is_present) {
    if (!spot.through) return;
    if (!is_present) raise_if(as_operand(spot.text) + " == NULL", "Null");
    spot = {contents_of(spot)};
  }

  sil::ValueId read_scalar(const core::Scalar* scalar, sil::TypeId type, const std::string& hint,
                           const std::string& in_c) {
    Snippet load = snippet();
    load.check(load_scalar(scalar, load.result(hint, type), in_c));
    return load.emit().front();
  }

  sil::ValueId read_handle() {
    require(as_operand(value()) + " == NULL");
    const sil::TypeId box = context_.target.constructors[handle_box(context_, id_)].type;
    return body_.code.select(
        compute(fmt::format("TN_TYPED(TN_RESULT, {})", value()), box, name_ + "_box"), 0);
  }

  /// The number of elements, and its hole.
  std::pair<sil::ValueId, std::string> read_count() {
    const std::string& length = place_.length.text;
    const std::string room = capacity_of(place_);
    Snippet load = snippet();
    const std::string count = load.result(name_ + "_length", context_.layouts.of(int_type()));
    load.check(fmt::format("{} = {};", count, length.empty() ? room : length));
    std::string misfit =
        fmt::format("{0} < 0 || tn_differs({0}, {1})", count, length.empty() ? room : length);
    if (!length.empty() && !room.empty())
      misfit += fmt::format(" || tn_exceeds({}, {})", count, room);
    load.check(fmt::format("if ({}) `raise Range`;", misfit));
    if (!is_present_) {
      load.check(fmt::format("if ({} > 0 && tn_is_null({})) `raise Null`;", count, value()));
    }
    return {load.emit().front(), count};
  }

  sil::ValueId read_string() {
    if (!place_.length.empty()) {
      return compute(fmt::format("tn_string_from({}, {})", value(), read_count().second), layout(),
                     name_);
    }
    require(fmt::format("tn_is_null({})", value()));
    const std::string room = capacity_of(place_);
    return compute(room.empty() ? fmt::format("tn_string_from_c({})", value())
                                : fmt::format("tn_string_within({}, {})", value(), room),
                   layout(), name_);
  }

  /// A `void *` has no elements of its own.
  std::string items() {
    if (!is_byte(context_, crossing_.element)) return value();
    return fmt::format("(({} *){})", natural_type(context_, crossing_.element),
                       as_operand(value()));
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
        Reader(body_, marshalling_, {name_, place_, crossing_.element}).read(is_present_);
    const sil::TypeId count = context_.layouts.of(int_type());
    const sil::ValueId length = body_.code.intrinsic(count, core::Intrinsic::vector_length, {base});
    return call_marshal(body_, "whole", {{element_type(), base}, {int_type(), length}}, type_);
  }

  sil::ValueId read_buffer() {
    const std::string count = read_count().second;
    const MonoId unit = context_.types.unit();
    const std::string loan = marshalling_.loan ? marshalling_.loan(body_) : "";
    const Operand length = lambda(name_ + "_length", unit, int_type(), [&](Body& inner, auto) {
      const std::string text = loan.empty() ? count : fmt::format("*{} ? {} : 0", loan, count);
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

  sil::ValueId read_option() {
    const core::Builtins& builtins = context_.source.builtins;
    const auto make = [&](core::ConstructorId constructor, const Operand* argument) {
      return construct_variant(body_, context_.layouts.variant(type_, constructor), argument);
    };
    Edges results;
    const Edges absent =
        branch_in_c(body_, marshalling_, {as_operand(value()) + " != NULL", place_.span});
    core::Member inner{name_, place_, crossing_.element};
    inner.place.value.through = context_.source.crossings[crossing_.element].is_by_value();
    const Operand contents{element_type(), Reader(body_, marshalling_, inner).read(true)};
    body_.code.deliver(make(builtins.some, &contents), {&results});
    body_.code.join(absent);
    body_.code.deliver(make(builtins.none, nullptr), {&results});
    return body_.code.join(results).front();
  }

  sil::ValueId read_member(Body& body, Marshalling& marshalling, const std::string& base,
                           core::Member member) {
    member.place = place_within(base, std::move(member.place));
    return read_from_c(body, marshalling, member);
  }

  sil::ValueId read_record() {
    // A struct for a type that is no record has one member, which is the whole value.
    if (context_.types[type_].kind != Mono::Kind::record) {
      return read_member(body_, marshalling_, value(), crossing_.members.front());
    }
    Values fields(crossing_.members.size());
    for (const core::Member& member : crossing_.members) {
      fields[context_.types[type_].position_of(member.name)] =
          read_member(body_, marshalling_, value(), member);
    }
    return body_.whole({type_, {}, std::move(fields)});
  }

  /// A function of its own, because a datatype may hold itself.
  sil::ValueId read_variant() {
    const sil::TypeId in_c = c_type(context_, marshalling_.origin, crossing_.spelling.text);
    sil::FunctionId& reader = context_.variant_readers[id_];
    if (!reader.valid()) add_variant_reader(in_c, reader);
    const std::string cast =
        crossing_.tag_member.empty() ? '(' + crossing_.spelling.text + ')' : "";
    const sil::ValueId given = compute(cast + as_operand(value()), in_c, name_);
    return body_.code.compute(layout(), sil::Call{context_.variant_readers[id_]}, {given});
  }

  void add_variant_reader(sil::TypeId in_c, sil::FunctionId& reader) {
    const sil::ValueId given = context_.target.add_local(in_c, "value");
    const sil::Function heading{.name = context_.names.of(type_) + "_from_c",
                                .span = crossing_.spelling.span,
                                .results = {layout()},
                                .top_level = true};
    Body body{context_, context_.top_level, sil::Builder(context_.target, heading, {given})};
    reader = body.code.id();
    Marshalling own{marshalling_.origin};
    const std::string base = own.holes.add("value", given);
    const std::string tag = crossing_.tag_member.empty() ? base : base + '.' + crossing_.tag_member;
    for (const core::Alternative& alternative : crossing_.alternatives) {
      const std::string test = fmt::format("{} == {}", tag, as_operand(alternative.tag.text));
      const Edges others = branch_in_c(body, own, {test, alternative.tag.span});
      const Variant& variant = context_.layouts.variant(type_, alternative.constructor);
      Operand argument{variant.argument};
      if (alternative.argument)
        argument.value = read_member(body, own, base, *alternative.argument);
      body.code.deliver(
          construct_variant(body, variant, alternative.argument ? &argument : nullptr), {});
      body.code.join(others);
    }
    body.code.exit(sil::Raise{},
                   {make_exception(body, context_.source.hooks.misfits.at("Unknown"))});
  }

  static sil::ValueId construct_variant(Body& body, const Variant& variant,
                                        const Operand* argument) {
    Values fields;
    if (argument != nullptr)
      fields = variant.spread ? body.fields(*argument) : Values{argument->value};
    return body.code.construct(variant.constructor, std::move(fields));
  }

  Body& body_;
  Specialisation& context_;
  Marshalling& marshalling_;
  const std::string name_;
  core::CPlace place_;
  const core::CrossingId id_;
  const core::Crossing& crossing_;
  const MonoId type_;
  bool is_present_ = false;
};

}  // namespace

sil::ValueId read_from_c(Body& body, Marshalling& marshalling, const core::Member& member) {
  return Reader(body, marshalling, member).read();
}

sil::ConstructorId handle_box(Specialisation& context, core::CrossingId id) {
  if (!context.handle_boxes[id].valid()) {
    const MonoId contents = context.closed_type(context.source.crossings[id].type);
    context.handle_boxes[id] = add_box(context, context.names.of(contents) + "_handle", contents);
  }
  return context.handle_boxes[id];
}

}  // namespace tenon::specialise
