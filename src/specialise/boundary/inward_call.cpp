#include "specialise/boundary/inward_call.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/outward_call.hpp"
#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/exceptions.hpp"

namespace tenon::specialise {
namespace {

class InwardCall {
 public:
  using Form = core::Crossing::Form;

  InwardCall(Specialisation& context, const core::Signature& signature,
             const core::Outcomes& outcomes)
      : context_(context),
        target_(context.target),
        signature_(signature),
        prototype_(signature.prototype),
        outcomes_(outcomes),
        body_{context, context.top_level,
              sil::Builder(target_, {.name = prototype_.name, .span = prototype_.span}, {})},
        marshalling_{signature.origin} {}

  sil::Entry write(const std::function<Term(Body&)>& callee) {
    declare_parameters();
    const sil::BlockId handler = enter_handler_scope();
    const Operand result = apply_to_arguments(callee(body_));
    copy_arrays_back();
    const Values values = unpack_group(body_, signature_.results, result);
    sil::ValueId returned;
    for (std::size_t index = 0; index < values.size(); ++index) {
      const sil::ValueId set =
          write_to_c(body_, marshalling_, signature_.results.slots[index], values[index]);
      if (set.valid()) returned = set;
    }
    leave(returned, outcomes_.success);
    if (handler.valid()) write_handler(handler);
    return finish();
  }

 private:
  sil::TypeId type_in_c(const std::string& spelling) {
    return c_type(context_, signature_.origin, spelling);
  }

  Form form_of(const core::Member& slot) const {
    return context_.source.crossings[slot.crossing].form;
  }

  void declare_parameters() {
    if (!prototype_.result.is_void()) {
      marshalling_.returned = type_in_c(prototype_.result.assignable);
      body_.code.function().results = {marshalling_.returned};
    }
    for (const core::PrototypeParameter& parameter : prototype_.parameters) {
      given_.push_back(target_.add_local(type_in_c(parameter.type.assignable), parameter.name));
      marshalling_.holes.add(parameter.name, given_.back());
    }
    marshalling_.loan = [this](Body& body) { return open_loan(body); };
  }

  /// The C function ends the loan, since it alone runs after a fault too.
  std::string open_loan(Body& body) {
    if (!loan_.valid()) loan_ = target_.add_local(type_in_c("int *volatile *"), "loan");
    const std::string text = fmt::format("tn_open_loan({})", marshalling_.holes.add("loan", loan_));
    return marshalling_.holes.add(
        "is_lent",
        evaluate_in_c(body, marshalling_, {text, prototype_.span}, type_in_c("int *"), "is_lent"));
  }

  sil::BlockId enter_handler_scope() {
    if (outcomes_.arms.empty()) return {};
    sil::Builder& code = body_.code;
    const sil::BlockId handler = code.add_block({target_.add_local(target_.exn_type, "exception")});
    code.set_handler(handler);
    const sil::BlockId start = code.add_block();
    code.exit(sil::Handle{start, handler});
    code.enter(start);
    return handler;
  }

  Operand apply_to_arguments(Term function) {
    std::vector<Operand> arguments;
    for (const core::SlotGroup& group : signature_.parameters) {
      Values values;
      for (const core::Member& slot : group.slots) values.push_back(read_argument(slot));
      arguments.push_back(pack_group(context_, group, values));
    }
    release_handles();
    Operand result;
    for (const Operand& argument : arguments) {
      result = apply(body_, function, argument);
      function = {result.type, result.value};
    }
    return result;
  }

  sil::ValueId read_argument(const core::Member& slot) {
    const sil::ValueId value = read_from_c(body_, marshalling_, slot);
    if (form_of(slot) == Form::array && !slot.place.read_only) arrays_.emplace_back(&slot, value);
    if (std::ranges::any_of(signature_.results.slots,
                            [&](const auto& result) { return has_slice(result.crossing); })) {
      remember_original(slot, value);
    }
    return value;
  }

  bool has_slice(core::CrossingId id) const {
    const core::Crossing& crossing = context_.source.crossings[id];
    const auto member_has = [&](const core::Member& member) { return has_slice(member.crossing); };
    return crossing.form == Form::slice || std::ranges::any_of(crossing.members, member_has) ||
           (crossing.element.valid() && has_slice(crossing.element));
  }

  void remember_original(const core::Member& slot, sil::ValueId value) {
    const core::Crossing& crossing = context_.source.crossings[slot.crossing];
    if (crossing.form == Form::slice) {
      const MonoId base = context_.closed_type(context_.source.crossings[crossing.element].type);
      const MonoId triple =
          context_.types.tuple({base, context_.default_int(), context_.default_int()});
      const Operand slice{context_.closed_type(crossing.type), value};
      value = body_.code.select(call_marshal(body_, "base", {slice}, triple), 0);
    } else if (crossing.form != Form::string && crossing.form != Form::vector) {
      return;
    }
    const core::Text pointer{contents_of(slot.place.value), slot.place.span};
    marshalling_.copies.push_back(
        {value, evaluate_in_c(body_, marshalling_, pointer, type_in_c("const void *"), slot.name)});
  }

  void release_handles() {
    for (const core::SlotGroup& group : signature_.parameters) {
      for (const core::Member& slot : group.slots) {
        if (!slot.place.releases) continue;
        Snippet release(body_, marshalling_, slot.place.span);
        release.commit(fmt::format("{}({});",
                                   context_.has_owners ? "tn_release_owner" : "tn_release",
                                   contents_of(slot.place.value)));
        release.emit();
      }
    }
  }

  void copy_arrays_back() {
    for (const auto& [slot, array] : arrays_) {
      core::Member back = *slot;
      back.place.value = {contents_of(slot->place.value)};
      if (capacity_of(back.place).empty()) back.place.capacity = contents_of(back.place.length);
      back.place.length = {};
      write_to_c(body_, marshalling_, back, array);
    }
  }

  /// `returned` is what a result has already set, if any did.
  void leave(sil::ValueId returned, const std::optional<core::Outcome>& outcome) {
    if (outcome) {
      Snippet ending(body_, marshalling_, outcome->span);
      if (!outcome->statements.empty()) ending.commit(outcome->statements);
      if (!returned.valid() && !outcome->value.empty()) {
        ending.commit(fmt::format("{} = {};", core::returned_hole, outcome->value));
      }
      for (const sil::ValueId value : ending.emit()) returned = value;
    }
    body_.code.exit(sil::Return{}, returned.valid() ? Values{returned} : Values{});
  }

  void write_handler(sil::BlockId handler) {
    sil::Builder& code = body_.code;
    code.set_handler({});
    sil::Match match;
    for (const core::FailureArm& arm : outcomes_.arms) {
      const sil::ConstructorId raised =
          find_exception(context_, context_.top_level, arm.exception).constructor;
      if (std::ranges::count(match.arms, raised, &sil::MatchArm::constructor) > 0) continue;
      code.enter(match.arms.emplace_back(code.add_arm(raised)).target);
      sil::ValueId returned;
      if (arm.payload) {
        returned = write_to_c(body_, marshalling_, *arm.payload, code.block().parameters.front());
      }
      leave(returned, arm.outcome);
    }
    const sil::ValueId exception = code.function()[handler].parameters.front();
    code.enter(match.otherwise = code.add_block());
    code.exit(sil::Raise{}, {exception});
    code.enter(handler);
    code.exit(std::move(match), {exception});
  }

  sil::Entry finish() {
    sil::Entry entry{prototype_, {}, loan_.valid(), outcomes_.otherwise, body_.code.id()};
    Values& parameters = body_.code.function()[sil::entry_block].parameters;
    for (std::size_t index = 0; index < given_.size(); ++index) {
      entry.is_passed.push_back(marshalling_.holes.is_used(given_[index]));
      if (entry.is_passed.back()) parameters.push_back(given_[index]);
    }
    if (loan_.valid()) parameters.push_back(loan_);
    return entry;
  }

  Specialisation& context_;
  sil::Program& target_;
  const core::Signature& signature_;
  const core::Prototype& prototype_;
  const core::Outcomes& outcomes_;
  Body body_;
  Marshalling marshalling_;
  /// One for each parameter of the prototype.
  Values given_;
  sil::ValueId loan_;
  std::vector<std::pair<const core::Member*, sil::ValueId>> arrays_;
};

}  // namespace

sil::Entry add_inward_call(Specialisation& context, const core::Signature& signature,
                           const core::Outcomes& outcomes,
                           const std::function<Term(Body&)>& callee) {
  return InwardCall(context, signature, outcomes).write(callee);
}

}  // namespace tenon::specialise
