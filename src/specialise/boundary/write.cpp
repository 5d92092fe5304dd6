#include "specialise/boundary/write.hpp"

#include <fmt/core.h>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/datatypes.hpp"
#include "specialise/boundary/handles.hpp"
#include "specialise/boundary/write_sequence.hpp"

namespace tenon::specialise {
namespace {

using LifetimeKind = core::Lifetime::Kind;

class Writer {
 public:
  using Form = core::Crossing::Form;

  Writer(Body& body, Marshalling& marshalling, const core::Member& member,
         const core::Lifetime& around)
      : body_(body),
        context_(body.context),
        marshalling_(marshalling),
        member_(member),
        place_(member.place),
        crossing_(context_.source.crossings[member.crossing]),
        type_(context_.closed_type(crossing_.type)),
        lifetime_(place_.lifetime.value_or(around)),
        target_(contents_of(place_.value)) {}

  void write(Snippet& snippet, sil::ValueId value) {
    if (place_.indirect) return write_pointer(snippet, value);
    if (crossing_.is_sequence()) {
      return write_sequence(body_, marshalling_, snippet, member_, value, lifetime_);
    }
    if (crossing_.form == Form::record) return write_record(snippet, value);
    if (crossing_.form == Form::handle) return write_handle(snippet, value);
    if (crossing_.form == Form::option) return write_option(snippet, value);
    const std::string hole = snippet.pass(member_.name, to_c(value));
    snippet.check(checked_store(snippet, scalar_of(context_, member_.crossing), target_, hole));
  }

  sil::ValueId to_c(sil::ValueId value) {
    if (crossing_.form == Form::scalar || crossing_.form == Form::foreign) return value;
    if (crossing_.form == Form::variant)
      return variant_to_c(body_, marshalling_, member_, value, lifetime_);
    Snippet snippet(body_, marshalling_, place_.span);
    const std::string made = snippet.result(member_.name, natural());
    if (crossing_.form == Form::record) snippet.check(fmt::format("tn_wipe(&{});", made));
    const core::Member whole{member_.name,
                             {.span = place_.span, .value = {.text = made, .pointee = "void"}},
                             member_.crossing};
    add_write(body_, marshalling_, snippet, whole, value, lifetime_);
    return snippet.emit().front();
  }

 private:
  sil::TypeId natural() {
    return c_type(context_, marshalling_.origin, natural_type(context_, member_.crossing),
                  crossing_.spelling.span);
  }

  void write_pointer(Snippet& snippet, sil::ValueId value) {
    const std::string made = snippet.pass(member_.name, to_c(value));
    if (place_.value.pointee != "void") require_width(context_, snippet, target_, member_.crossing);
    std::string copy = copy_for_c(lifetime_, '&' + made, "sizeof " + made);
    if (is_held(marshalling_, lifetime_)) copy = held_result(marshalling_, made, copy);
    snippet.acquire(fmt::format("{} = tn_any({});", target_, copy));
  }

  void write_record(Snippet& snippet, sil::ValueId value) {
    for (core::Member member : crossing_.members) {
      const Mono& type = context_.types[type_];
      const sil::ValueId field = type.kind == Mono::Kind::record
                                     ? body_.code.select(value, type.position_of(member.name))
                                     : value;
      member.place = place_within(target_, std::move(member.place));
      add_write(body_, marshalling_, snippet, member, field, lifetime_);
    }
  }

  void write_handle(Snippet& snippet, sil::ValueId value) {
    const std::string handle = give_handle(body_, snippet, member_, value, lifetime_);
    snippet.acquire(fmt::format("{} = tn_any({});", target_, handle));
  }

  /// The two cases meet again with a pointer and a length, and only then is the place written.
  void write_option(Snippet& snippet, sil::ValueId value) {
    const Values joined = match_option(
        body_, type_, value, [&](sil::ValueId contents) { return pointer_and_length(contents); });
    if (place_.value.pointee != "void") require_width(context_, snippet, target_, member_.crossing);
    if (joined.size() > 1) store_length(snippet, place_, snippet.pass("length", joined[1]));
    snippet.acquire(
        fmt::format("{} = tn_any({});", target_, snippet.pass(member_.name, joined[0])));
  }

  /// `contents` is absent for `NONE`.
  Values pointer_and_length(sil::ValueId contents) {
    Snippet snippet(body_, marshalling_, place_.span);
    core::CPlace place{.span = place_.span};
    place.value.text =
        snippet.result(member_.name, c_type(context_, marshalling_.origin, "void *"));
    const bool has_length = !place_.length.empty() && !core::ends_in_null(place_);
    place.length.text = place_.length.text;
    if (has_length) {
      place.length.text = snippet.result("length", context_.layouts.of(context_.default_int()));
    }
    if (contents.valid()) {
      place.indirect = context_.source.crossings[crossing_.element].is_by_value();
      place.value.pointee = "void";
      add_write(body_, marshalling_, snippet, {member_.name, place, crossing_.element}, contents,
                lifetime_);
    } else {
      snippet.commit(place.value.text + " = tn_any(NULL);");
      if (has_length) snippet.commit(place.length.text + " = 0;");
    }
    return snippet.emit();
  }

  Body& body_;
  Specialisation& context_;
  Marshalling& marshalling_;
  const core::Member& member_;
  const core::CPlace& place_;
  const core::Crossing& crossing_;
  const MonoId type_;
  const core::Lifetime lifetime_;
  const std::string target_;
};

/// Makes a struct's place a local, and has the snippet copy that to the real one at its end.
void go_through_local(Specialisation& context, Snippet& snippet, core::Member& member) {
  core::Spot& spot = member.place.value;
  const core::Crossing& crossing = context.source.crossings[member.crossing];
  if (crossing.form != core::Crossing::Form::record || member.place.indirect) return;
  if (spot.text == core::returned_hole)
    return snippet.check(fmt::format("tn_wipe(&{});", spot.text));
  const std::string local = snippet.local(crossing.spelling.text, "new_" + member.name);
  // The members that ML does not know keep their values.
  snippet.check(fmt::format("{} = {};", local, contents_of(spot)));
  snippet.commit(fmt::format("{} = {};", contents_of(spot), local));
  spot = {local};
}

}  // namespace

void add_write(Body& body, Marshalling& marshalling, Snippet& snippet, const core::Member& member,
               sil::ValueId value, const core::Lifetime& around) {
  Writer(body, marshalling, member, around).write(snippet, value);
}

sil::ValueId to_c_value(Body& body, Marshalling& marshalling, const core::Member& member,
                        sil::ValueId value, const core::Lifetime& lifetime) {
  return Writer(body, marshalling, member, lifetime).to_c(value);
}

sil::ValueId write_to_c(Body& body, Marshalling& marshalling, core::Member member,
                        sil::ValueId value) {
  core::CPlace& place = member.place;
  const bool is_returned = place.length.text == core::returned_hole;
  const std::string pointer =
      place.value.through ? place.value.text : followed_parameter(place.value.text);
  if (place.value.through && place.value.pointee == "void" && !place.indirect) {
    place.value = {typed_pointer(body.context, pointer, member.crossing), true,
                   natural_type(body.context, member.crossing)};
  }
  Edges done;
  if (!pointer.empty() && !is_returned) {
    done = branch_in_c(body, marshalling, {as_operand(pointer) + " != NULL", place.span});
  }
  Snippet snippet(body, marshalling, place.span);
  if (!pointer.empty() && is_returned) {
    snippet.check(fmt::format("if ({} == NULL) `raise Null`;", pointer));
  }
  go_through_local(body.context, snippet, member);
  add_write(body, marshalling, snippet, member, value, {});
  const Values results = snippet.emit();
  if (!done.empty()) {
    done.push_back(body.code.leave());
    body.code.join(done);
  }
  return results.empty() ? sil::ValueId() : results.back();
}

}  // namespace tenon::specialise
