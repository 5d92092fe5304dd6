#include "specialise/boundary/read.hpp"

#include <fmt/core.h>

#include <utility>

#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/crossing.hpp"
#include "specialise/boundary/datatypes.hpp"
#include "specialise/boundary/outward_call.hpp"
#include "specialise/boundary/read_sequence.hpp"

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
        return read_scalar();
      case Form::foreign:
        return compute(value(), layout(), name_);
      case Form::handle:
        return read_handle();
      case Form::string:
      case Form::vector:
      case Form::array:
      case Form::list:
      case Form::slice:
      case Form::buffer:
        return read_sequence(body_, marshalling_, {name_, place_, id_}, is_present_);
      case Form::option:
        return read_option();
      case Form::record:
        return read_record();
      case Form::variant:
        return read_variant(body_, marshalling_, {name_, place_, id_});
      case Form::function:
        require(value() + " == NULL");
        return closure_for_c_function(body_, marshalling_, {name_, place_, id_});
    }
    return {};
  }

  const std::string& value() const { return place_.value.text; }
  sil::TypeId layout() { return context_.layouts.of(type_); }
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
    const bool is_untyped = &spot == &place_.value && crossing_.is_by_value() &&
                            spelling_of(body_, marshalling_, contents_of(spot)) == "void";
    spot = {pointee_of(is_untyped ? typed_pointer(context_, spot.text, id_) : spot.text)};
  }

  sil::ValueId read_scalar() {
    Snippet load = snippet();
    load.check(load_scalar(scalar_of(context_, id_), load.result(name_, layout()), value(),
                           load.type_of(value())));
    return load.emit().front();
  }

  sil::ValueId read_handle() {
    require(as_operand(value()) + " == NULL");
    const sil::TypeId box = context_.target.constructors[handle_box(context_, id_)].type;
    return body_.code.select(
        compute(fmt::format("TN_TYPED(TN_RESULT, {})", value()), box, name_ + "_box"), 0);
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
    const MonoId element = context_.closed_type(context_.source.crossings[crossing_.element].type);
    const Operand contents{element, Reader(body_, marshalling_, inner).read(true)};
    body_.code.deliver(make(builtins.some, &contents), {&results});
    body_.code.join(absent);
    body_.code.deliver(make(builtins.none, nullptr), {&results});
    return body_.code.join(results).front();
  }

  sil::ValueId read_member(core::Member member) {
    member.place = place_within(value(), std::move(member.place));
    return read_from_c(body_, marshalling_, member);
  }

  sil::ValueId read_record() {
    // A struct for a type that is no record has one member, which is the whole value.
    if (context_.types[type_].kind != Mono::Kind::record) {
      return read_member(crossing_.members.front());
    }
    Values fields(crossing_.members.size());
    for (const core::Member& member : crossing_.members) {
      fields[context_.types[type_].position_of(member.name)] = read_member(member);
    }
    return body_.whole({type_, {}, std::move(fields)});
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
