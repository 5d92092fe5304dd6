#include "specialise/boundary/datatypes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/exceptions.hpp"

namespace tenon::specialise {
namespace {

/// The argument of the constructor whose arm `body` stands in.
sil::ValueId argument_of(Body& body, const Variant& variant) {
  const Values fields = body.code.block().parameters;
  return variant.spread ? body.whole({variant.argument, {}, fields}) : fields.front();
}

/// Writes the two functions that convert one datatype.
class VariantConverter {
 public:
  VariantConverter(Specialisation& context, core::TemplateId origin, core::CrossingId id)
      : context_(context),
        crossing_(context.source.crossings[id]),
        type_(context.closed_type(crossing_.type)),
        in_c_(c_type(context, origin, crossing_.spelling.text, crossing_.spelling.span)),
        marshalling_{origin} {}

  sil::TypeId in_ml() const { return context_.layouts.of(type_); }
  sil::TypeId in_c() const { return in_c_; }

  /// After the value, it takes the flag of the loan if the datatype holds a buffer.
  void add_reader(const Values& arguments, sil::FunctionId& reader) {
    Body body = start("_from_c", arguments, in_ml());
    reader = body.code.id();
    const Values parameters = body.code.function().parameters();
    const std::string base = marshalling_.holes.add("value", parameters.front());
    const std::string loan = marshalling_.holes.add("is_lent", parameters.back());
    marshalling_.loan = [&](Body&) { return std::string(loan); };
    const std::string tag = crossing_.tag_member.empty() ? base : base + '.' + crossing_.tag_member;
    for (const core::Alternative& alternative : crossing_.alternatives) {
      if (alternative.tag.text.empty()) return deliver_alternative(body, base, alternative);
      const std::string test = fmt::format("{} == {}", tag, as_operand(alternative.tag.text));
      const Edges others = branch_in_c(body, marshalling_, {test, alternative.tag.span});
      deliver_alternative(body, base, alternative);
      body.code.join(others);
    }
    body.code.exit(sil::Raise{},
                   {make_exception(body, context_.source.hooks.misfits.at("Unknown"))});
  }

  /// After the value, it takes the owner if the lifetime has one.
  void add_writer(const Values& arguments, const core::Lifetime& lifetime, bool holds,
                  sil::FunctionId& writer) {
    Body body = start("_to_c", arguments, in_c_);
    writer = body.code.id();
    const Values parameters = body.code.function().parameters();
    if (parameters.size() > 1) marshalling_.holes.add("owner", parameters.back());
    if (holds) marshalling_.holder = body.code.function().name;
    sil::Match match;
    for (const core::Alternative& alternative : crossing_.alternatives) {
      const sil::ConstructorId constructor = variant_of(alternative).constructor;
      // Several of C's values may stand for one constructor, which is written as the first.
      if (std::ranges::count(match.arms, constructor, &sil::MatchArm::constructor) > 0) continue;
      body.code.enter(match.arms.emplace_back(body.code.add_arm(constructor)).target);
      body.code.deliver(alternative_to_c(body, alternative, lifetime), {});
    }
    body.code.enter(sil::entry_block);
    body.code.exit(std::move(match), {parameters.front()});
  }

 private:
  const Variant& variant_of(const core::Alternative& alternative) {
    return context_.layouts.variant(type_, alternative.constructor);
  }

  Body start(const char* suffix, const Values& arguments, sil::TypeId result) {
    sil::Program& target = context_.target;
    Values parameters{target.add_local(target.type_of(arguments.front()), "value")};
    if (arguments.size() > 1) parameters.push_back(target.copy_local(arguments.back()));
    const sil::Function heading{.name = context_.names.of(type_) + suffix,
                                .span = crossing_.spelling.span,
                                .results = {result},
                                .top_level = true};
    return {context_, context_.top_level, sil::Builder(target, heading, parameters)};
  }

  void deliver_alternative(Body& body, const std::string& base,
                           const core::Alternative& alternative) {
    Operand argument{variant_of(alternative).argument};
    if (std::optional<core::Member> member = alternative.argument) {
      member->place = place_within(base, std::move(member->place));
      argument.value = read_from_c(body, marshalling_, *member);
    }
    const Operand* given = alternative.argument ? &argument : nullptr;
    body.code.deliver(construct_variant(body, variant_of(alternative), given), {});
  }

  sil::ValueId alternative_to_c(Body& body, const core::Alternative& alternative,
                                const core::Lifetime& lifetime) {
    if (!core::is_struct(crossing_)) {
      return evaluate_in_c(body, marshalling_, alternative.tag, in_c_, "value");
    }
    Snippet snippet(body, marshalling_, alternative.tag.span);
    const std::string made = snippet.result("value", in_c_);
    snippet.check(fmt::format("tn_wipe(&{});", made));
    if (!crossing_.tag_member.empty()) {
      snippet.check(fmt::format("{}.{} = {};", made, crossing_.tag_member, alternative.tag.text));
    }
    if (std::optional<core::Member> argument = alternative.argument) {
      argument->place = place_within(made, std::move(argument->place));
      add_write(body, marshalling_, snippet, *argument, argument_of(body, variant_of(alternative)),
                lifetime);
    }
    return snippet.emit().front();
  }

  Specialisation& context_;
  const core::Crossing& crossing_;
  const MonoId type_;
  const sil::TypeId in_c_;
  Marshalling marshalling_;
};

}  // namespace

sil::ValueId construct_variant(Body& body, const Variant& variant, const Operand* argument) {
  Values fields;
  if (argument != nullptr)
    fields = variant.spread ? body.fields(*argument) : Values{argument->value};
  return body.code.construct(variant.constructor, std::move(fields));
}

Values match_option(Body& body, MonoId type, sil::ValueId option,
                    const std::function<Values(sil::ValueId)>& in_each_case) {
  Specialisation& context = body.context;
  const core::Builtins& builtins = context.source.builtins;
  const sil::MatchArm none =
      body.code.add_arm(context.layouts.variant(type, builtins.none).constructor);
  const Variant& present = context.layouts.variant(type, builtins.some);
  const sil::MatchArm some = body.code.add_arm(present.constructor);
  body.code.exit(sil::Match{{none, some}}, {option});
  Edges results;
  body.code.enter(none.target);
  results.push_back(body.code.leave(in_each_case({})));
  body.code.enter(some.target);
  results.push_back(body.code.leave(in_each_case(argument_of(body, present))));
  return body.code.join(results);
}

sil::ValueId read_variant(Body& body, Marshalling& marshalling, const core::Member& member) {
  Specialisation& context = body.context;
  const core::Crossing& crossing = context.source.crossings[member.crossing];
  VariantConverter converter(context, marshalling.origin, member.crossing);
  core::Text value{member.place.value.text, member.place.span};
  // C++ makes no enum of an integer by itself.
  if (!core::is_struct(crossing) &&
      spelling_of(body, marshalling, value.text) != crossing.spelling.text) {
    value.text = fmt::format("({}){}", crossing.spelling.text, as_operand(value.text));
  }
  Values arguments{evaluate_in_c(body, marshalling, value, converter.in_c(), member.name)};
  if (core::has_part(context.source, member.crossing, core::Crossing::Form::buffer)) {
    const core::Text loan{marshalling.loan ? marshalling.loan(body) : "NULL", value.span};
    const sil::TypeId flag = c_type(context, marshalling.origin, "int *");
    arguments.push_back(evaluate_in_c(body, marshalling, loan, flag, "is_lent"));
  }
  sil::FunctionId& reader = context.variant_readers[member.crossing];
  if (!reader.valid()) converter.add_reader(arguments, reader);
  return body.code.compute(converter.in_ml(), sil::Call{context.variant_readers[member.crossing]},
                           arguments);
}

sil::ValueId variant_to_c(Body& body, Marshalling& marshalling, const core::Member& member,
                          sil::ValueId value, const core::Lifetime& lifetime) {
  Specialisation& context = body.context;
  VariantConverter converter(context, marshalling.origin, member.crossing);
  core::Lifetime inner =
      core::is_struct(context.source.crossings[member.crossing]) ? lifetime : core::Lifetime();
  Values arguments{value};
  if (inner.kind == core::Lifetime::Kind::owned) {
    const sil::TypeId pointer = c_type(context, marshalling.origin, "const void *");
    arguments.push_back(
        evaluate_in_c(body, marshalling, {inner.text, member.place.span}, pointer, "owner"));
    inner.text = "`owner`";
  }
  sil::FunctionId& writer = context.variant_writers[{member.crossing, inner}];
  if (!writer.valid()) converter.add_writer(arguments, inner, !marshalling.holder.empty(), writer);
  return body.code.compute(converter.in_c(), sil::Call{writer}, arguments);
}

}  // namespace tenon::specialise
