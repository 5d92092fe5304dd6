#include "specialise/boundary/public_values.hpp"

#include <fmt/core.h>

#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write.hpp"

namespace tenon::specialise {
namespace {

/// Reads and writes in Ada the forms that Ada gets: scalars, enumerations and records.
class AdaConverter {
 public:
  using Form = core::Crossing::Form;

  AdaConverter(Body& body, Marshalling& marshalling, Span span)
      : body_(body), context_(body.context), marshalling_(marshalling), span_(span) {}

  sil::ValueId read(const std::string& phrase, const core::Member& member) {
    const core::Crossing& crossing = context_.source.crossings[member.crossing];
    const MonoId type = context_.closed_type(crossing.type);
    if (crossing.form == Form::variant) return read_enumeration(phrase, crossing);
    if (crossing.form != Form::record)
      return evaluate(phrase, context_.layouts.of(type), member.name);
    Values fields(crossing.members.size());
    for (const core::Member& part : crossing.members) {
      fields[context_.types[type].position_of(part.name)] =
          read(phrase + '.' + part.place.value.text, part);
    }
    return body_.whole({type, {}, std::move(fields)});
  }

  /// An expression for the value.
  std::string write(sil::ValueId value, const core::Member& member) {
    const core::Crossing& crossing = context_.source.crossings[member.crossing];
    if (crossing.form == Form::variant) value = write_enumeration(value, crossing);
    if (crossing.form != Form::record) return marshalling_.holes.add(member.name, value);
    const Mono& record = context_.types[context_.closed_type(crossing.type)];
    std::string parts;
    for (const core::Member& part : crossing.members) {
      const sil::ValueId field = body_.code.select(value, record.position_of(part.name));
      parts += (parts.empty() ? "" : ", ") + part.place.value.text + " => " + write(field, part);
    }
    return '(' + parts + ')';
  }

  sil::ValueId evaluate(const std::string& phrase, sil::TypeId type, const std::string& hint) {
    Snippet snippet(body_, marshalling_, span_);
    snippet.commit(fmt::format("{} := {};", snippet.result(hint, type), phrase));
    snippet.mark_pure();
    return snippet.emit().front();
  }

 private:
  sil::ConstructorId constructor_of(const core::Crossing& crossing, const core::Alternative& each) {
    return context_.layouts.variant(context_.closed_type(crossing.type), each.constructor)
        .constructor;
  }

  sil::ValueId read_enumeration(const std::string& phrase, const core::Crossing& crossing) {
    sil::Builder& code = body_.code;
    Edges results;
    for (const core::Alternative& each : crossing.alternatives) {
      Edges others;
      const bool is_last = &each == &crossing.alternatives.back();
      if (!is_last) {
        Edges holds;
        code.deliver(evaluate(phrase + " = " + each.tag.text, context_.target.bool_type, "holds"),
                     {&holds, &others});
        code.join(holds);
      }
      code.deliver(code.construct(constructor_of(crossing, each), {}), {&results});
      if (!is_last) code.join(others);
    }
    return code.join(results).front();
  }

  sil::ValueId write_enumeration(sil::ValueId value, const core::Crossing& crossing) {
    sil::Builder& code = body_.code;
    sil::Match match;
    for (const core::Alternative& each : crossing.alternatives) {
      match.arms.push_back(code.add_arm(constructor_of(crossing, each)));
    }
    code.exit(match, {value});
    const sil::TypeId type = c_type(context_, marshalling_.origin, crossing.spelling.text);
    Edges results;
    for (std::size_t index = 0; index < match.arms.size(); ++index) {
      code.enter(match.arms[index].target);
      code.deliver(evaluate(crossing.alternatives[index].tag.text, type, "value"), {&results});
    }
    return code.join(results).front();
  }

  Body& body_;
  Specialisation& context_;
  Marshalling& marshalling_;
  Span span_;
};

}  // namespace

PublicValue::PublicValue(Specialisation& context, core::CrossingId id, const std::string& name,
                         Span span)
    : context_(context),
      origin_(context.source.exports->public_types.origin),
      crossing_(context.source.crossings[id]),
      member_{name.empty() ? "value" : name, {.span = span}, id} {}

std::vector<sil::Slot> PublicValue::slots() const {
  std::vector<sil::Slot> slots{{member_.name, c_type(context_, origin_, crossing_.spelling.text)}};
  if (crossing_.is_sequence()) slots.push_back({"count", c_type(context_, origin_, "size_t")});
  return slots;
}

sil::ValueId PublicValue::receive(Body& body, const Values& given) const {
  Marshalling marshalling{origin_};
  core::Member member = member_;
  member.place.value.text = marshalling.holes.add("given", given.front());
  if (given.size() > 1) member.place.length.text = marshalling.holes.add("count", given.back());
  if (!is_ada()) return read_from_c(body, marshalling, member);
  return AdaConverter(body, marshalling, member.place.span).read(member.place.value.text, member);
}

sil::ValueId PublicValue::send(Body& body, sil::ValueId value) const {
  Marshalling marshalling{origin_};
  const sil::TypeId type = slots().front().type;
  if (is_ada()) {
    AdaConverter converter(body, marshalling, member_.place.span);
    return converter.evaluate(converter.write(value, member_), type, member_.name);
  }
  Snippet snippet(body, marshalling, member_.place.span);
  core::Member member = member_;
  member.place.value.text = snippet.result(member.name, type);
  if (crossing_.form == core::Crossing::Form::record) {
    snippet.check(fmt::format("tn_wipe(&{});", member.place.value.text));
  }
  // As with any result of an export, it is for the host to retain what it keeps.
  add_write(body, marshalling, snippet, member, value, {core::Lifetime::Kind::call});
  return snippet.emit().front();
}

}  // namespace tenon::specialise
