#include "specialise/boundary/write.hpp"

#include <fmt/core.h>

#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write_sequence.hpp"

namespace tenon::specialise {
namespace {

using LifetimeKind = core::Lifetime::Kind;

/// The argument of the constructor whose arm `body` stands in.
sil::ValueId argument_of(Body& body, const Variant& variant) {
  const Values fields = body.code.block().parameters;
  return variant.spread ? body.whole({variant.argument, {}, fields}) : fields.front();
}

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
    snippet.check(store_scalar(scalar_of(context_, member_.crossing), target_, hole));
  }

  sil::ValueId to_c(sil::ValueId value) {
    if (crossing_.form == Form::scalar || crossing_.form == Form::foreign) return value;
    if (crossing_.form == Form::variant) return variant_to_c(value);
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
    return c_type(context_, marshalling_.origin, natural_type(context_, member_.crossing));
  }

  void write_pointer(Snippet& snippet, sil::ValueId value) {
    const std::string made = snippet.pass(member_.name, to_c(value));
    if (place_.value.pointee != "void") require_width(context_, snippet, target_, member_.crossing);
    snippet.acquire(fmt::format("{} = tn_any({});", target_,
                                copy_for_c(lifetime_, '&' + made, "sizeof " + made)));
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
    const sil::ValueId made = body_.code.construct(handle_box(context_, member_.crossing), {value});
    const std::string box = snippet.pass(member_.name + "_box", made);
    std::string handle = box;
    if (lifetime_.kind == LifetimeKind::forever || lifetime_.kind == LifetimeKind::owned) {
      const std::string owner = lifetime_.kind == LifetimeKind::owned ? lifetime_.text : "NULL";
      handle = fmt::format("tn_owned_handle({0}, {1}, sizeof *{1})", owner, box);
    } else if (lifetime_.kind != LifetimeKind::call) {
      snippet.acquire(fmt::format("tn_retain({});", box));
    }
    snippet.acquire(fmt::format("{} = tn_any({});", target_, handle));
  }

  /// The two cases meet again with a pointer and a length, and only then is the place written.
  void write_option(Snippet& snippet, sil::ValueId value) {
    const core::Builtins& builtins = context_.source.builtins;
    const Variant& some = context_.layouts.variant(type_, builtins.some);
    const sil::MatchArm arms[] = {
        body_.code.add_arm(context_.layouts.variant(type_, builtins.none).constructor),
        body_.code.add_arm(some.constructor)};
    body_.code.exit(sil::Match{{arms[0], arms[1]}}, {value});
    Edges results;
    for (const sil::MatchArm& arm : arms) {
      body_.code.enter(arm.target);
      const bool is_present = arm.constructor == some.constructor;
      const Values made =
          pointer_and_length(is_present ? argument_of(body_, some) : sil::ValueId());
      results.push_back(body_.code.leave(made));
    }
    const Values joined = body_.code.join(results);
    if (place_.value.pointee != "void") require_width(context_, snippet, target_, member_.crossing);
    snippet.check(fmt::format("{} = tn_any({});", target_, snippet.pass(member_.name, joined[0])));
    if (!place_.length.empty()) store_length(snippet, place_, snippet.pass("length", joined[1]));
  }

  /// `contents` is absent for `NONE`.
  Values pointer_and_length(sil::ValueId contents) {
    Snippet snippet(body_, marshalling_, place_.span);
    core::CPlace place{.span = place_.span};
    place.value.text =
        snippet.result(member_.name, c_type(context_, marshalling_.origin, "void *"));
    if (!place_.length.empty()) {
      place.length.text = snippet.result("length", context_.layouts.of(context_.default_int()));
    }
    if (contents.valid()) {
      place.indirect = context_.source.crossings[crossing_.element].is_by_value();
      place.value.pointee = "void";
      add_write(body_, marshalling_, snippet, {member_.name, place, crossing_.element}, contents,
                lifetime_);
    } else {
      snippet.commit(place.value.text + " = NULL;");
      if (!place.length.empty()) snippet.commit(place.length.text + " = 0;");
    }
    return snippet.emit();
  }

  /// A function of its own, because a datatype may hold itself.
  sil::ValueId variant_to_c(sil::ValueId value) {
    const bool has_owner = lifetime_.kind == LifetimeKind::owned && !crossing_.tag_member.empty();
    core::Lifetime inner = crossing_.tag_member.empty() ? core::Lifetime() : lifetime_;
    Values arguments{value};
    if (has_owner) {
      const sil::TypeId pointer = c_type(context_, marshalling_.origin, "const void *");
      arguments.push_back(
          evaluate_in_c(body_, marshalling_, {inner.text, place_.span}, pointer, "owner"));
      inner.text = "`owner`";
    }
    sil::FunctionId& writer = context_.variant_writers[{member_.crossing, inner}];
    if (!writer.valid()) add_variant_writer(arguments, inner, writer);
    return body_.code.compute(natural(), sil::Call{writer}, arguments);
  }

  void add_variant_writer(const Values& arguments, const core::Lifetime& lifetime,
                          sil::FunctionId& writer) {
    Marshalling own{marshalling_.origin};
    Values parameters;
    for (const sil::ValueId argument : arguments) {
      parameters.push_back(context_.target.copy_local(argument));
    }
    if (parameters.size() > 1) own.holes.add("owner", parameters.back());
    const sil::Function heading{.name = context_.names.of(type_) + "_to_c",
                                .span = crossing_.spelling.span,
                                .results = {natural()},
                                .top_level = true};
    Body body{context_, context_.top_level, sil::Builder(context_.target, heading, parameters)};
    writer = body.code.id();
    sil::Match match;
    for (const core::Alternative& alternative : crossing_.alternatives) {
      const Variant& variant = context_.layouts.variant(type_, alternative.constructor);
      // Several of C's values may stand for one constructor, which is written as the first.
      if (std::ranges::count(match.arms, variant.constructor, &sil::MatchArm::constructor) > 0)
        continue;
      body.code.enter(match.arms.emplace_back(body.code.add_arm(variant.constructor)).target);
      body.code.deliver(alternative_to_c(body, own, alternative, lifetime), {});
    }
    body.code.enter(sil::entry_block);
    body.code.exit(std::move(match), {parameters.front()});
  }

  sil::ValueId alternative_to_c(Body& body, Marshalling& own, const core::Alternative& alternative,
                                const core::Lifetime& lifetime) {
    if (crossing_.tag_member.empty()) {
      return evaluate_in_c(body, own, alternative.tag, natural(), "value");
    }
    Snippet snippet(body, own, alternative.tag.span);
    const std::string made = snippet.result("value", natural());
    snippet.check(fmt::format("tn_wipe(&{0});\n{0}.{1} = {2};", made, crossing_.tag_member,
                              alternative.tag.text));
    if (std::optional<core::Member> argument = alternative.argument) {
      const Variant& variant = context_.layouts.variant(type_, alternative.constructor);
      argument->place = place_within(made, std::move(argument->place));
      add_write(body, own, snippet, *argument, argument_of(body, variant), lifetime);
    }
    return snippet.emit().front();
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

/// Makes the member's place a local, and has the snippet copy that to the real one at its end.
void go_through_local(Specialisation& context, Snippet& snippet, core::Member& member) {
  core::Spot& spot = member.place.value;
  const core::Crossing& crossing = context.source.crossings[member.crossing];
  const bool is_struct = crossing.form == core::Crossing::Form::record && !member.place.indirect;
  if (is_struct && spot.text == core::returned_hole) {
    return snippet.check(fmt::format("tn_wipe(&{});", spot.text));
  }
  const std::string type = is_struct ? crossing.spelling.text : spot.pointee;
  const bool may_misfit = is_struct || crossing.form == core::Crossing::Form::scalar;
  if (!may_misfit || !(spot.through || is_struct) || type.empty() || type == "void") return;
  const std::string local = snippet.local(type, member.name);
  // The members that ML does not know keep their values.
  if (is_struct) snippet.check(fmt::format("{} = {};", local, contents_of(spot)));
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
  const core::CPlace& place = member.place;
  const bool is_returned = place.length.text == core::returned_hole;
  Edges done;
  if (place.value.through && !is_returned) {
    done = branch_in_c(body, marshalling, {as_operand(place.value.text) + " != NULL", place.span});
  }
  Snippet snippet(body, marshalling, place.span);
  if (place.value.through && is_returned) {
    snippet.check(fmt::format("if ({} == NULL) `raise Null`;", place.value.text));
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
