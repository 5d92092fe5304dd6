#include "specialise/boundary/inward_call.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/argument_copies.hpp"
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
              sil::Builder(target_,
                           {.name = join_words(prototype_.name, "body"), .span = prototype_.span},
                           {})},
        marshalling_{.origin = signature.origin, .holder = prototype_.name} {}

  sil::Entry write(const std::function<Term(Body&)>& callee) {
    declare_parameters();
    const Operand result = apply_to_arguments(callee);
    for (const auto& [slot, value] : arguments_)
      copy_arrays_back(body_, marshalling_, *slot, value);
    const Values values = unpack_group(body_, signature_.results, result);
    sil::ValueId returned;
    for (std::size_t index = 0; index < values.size(); ++index) {
      const sil::ValueId set =
          write_to_c(body_, marshalling_, signature_.results.slots[index], values[index]);
      if (set.valid()) returned = set;
    }
    leave(returned, outcomes_.success);
    if (handler_.valid()) write_handler(handler_);
    return finish();
  }

 private:
  sil::TypeId type_in_c(const std::string& spelling) {
    return c_type(context_, signature_.origin, spelling, prototype_.span);
  }

  /// A typedef for bytes may be an array, such as `uuid_t`, which no variable could be given.
  std::string type_inside(const core::PrototypeParameter& parameter) {
    const auto is_for_bytes = [&](const core::Member& slot) {
      const core::Crossing& crossing = context_.source.crossings[slot.crossing];
      return slot.place.value.text == '`' + parameter.name + '`' && !slot.place.value.through &&
             (crossing.form == Form::string ||
              (crossing.is_sequence() && is_byte(context_, crossing.element)));
    };
    const auto is_only_read = [&](const core::Member& slot) {
      return is_for_bytes(slot) && context_.source.crossings[slot.crossing].form != Form::array;
    };
    const std::string& type = parameter.type.assignable;
    if (!parameter.type.pointee.empty()) return type;
    if (std::ranges::any_of(signature_.results.slots, is_for_bytes)) return "void *";
    for (const core::SlotGroup& group : signature_.parameters) {
      if (std::ranges::any_of(group.slots, is_only_read)) return "const void *";
    }
    return type;
  }

  void declare_parameters() {
    if (!prototype_.result.is_void()) {
      marshalling_.returned = type_in_c(prototype_.result.assignable);
      body_.code.function().results = {marshalling_.returned};
    }
    for (const core::PrototypeParameter& parameter : prototype_.parameters) {
      given_.push_back(target_.add_local(type_in_c(type_inside(parameter)), parameter.name));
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

  bool has_arm_for(const char* misfit) const {
    const core::ExceptionId exception = context_.source.hooks.misfits.at(misfit);
    return std::ranges::count(outcomes_.arms, exception, &core::FailureArm::exception) > 0;
  }

  /// An argument whose misfits no arm names is read outside the handler, which makes simpler C.
  bool needs_handler(const core::Member& slot) const {
    return has_arm_for("Range") || has_arm_for("Null") ||
           (has_arm_for("Unknown") &&
            core::has_part(context_.source, slot.crossing, Form::variant));
  }

  void enter_handler_scope() {
    if (outcomes_.arms.empty() || handler_.valid()) return;
    sil::Builder& code = body_.code;
    handler_ = code.add_block({target_.add_local(target_.exn_type, "exception")});
    code.set_handler(handler_);
    const sil::BlockId start = code.add_block();
    code.exit(sil::Handle{start, handler_});
    code.enter(start);
  }

  Operand apply_to_arguments(const std::function<Term(Body&)>& callee) {
    std::vector<Operand> arguments;
    for (const core::SlotGroup& group : signature_.parameters) {
      Values values;
      for (const core::Member& slot : group.slots) values.push_back(read_argument(slot));
      arguments.push_back(pack_group(context_, group, values));
    }
    release_handles();
    enter_handler_scope();
    Term function = callee(body_);
    Operand result;
    for (const Operand& argument : arguments) {
      result = apply(body_, function, argument);
      function = {result.type, result.value};
    }
    return result;
  }

  sil::ValueId read_argument(const core::Member& slot) {
    if (needs_handler(slot)) enter_handler_scope();
    require_followed(slot.place.value.text, slot.place.span);
    require_followed(slot.place.length.text, slot.place.span);
    const sil::ValueId value = read_from_c(body_, marshalling_, slot);
    arguments_.emplace_back(&slot, value);
    const auto has_slice = [&](const core::Member& result) {
      return core::has_part(context_.source, result.crossing, Form::slice);
    };
    if (std::ranges::any_of(signature_.results.slots, has_slice)) {
      remember_originals(body_, marshalling_, slot, value);
    }
    return value;
  }

  void require_followed(const std::string& place, Span span) {
    const std::string pointer = followed_parameter(place);
    if (pointer.empty() || !followed_.insert(pointer).second) return;
    Snippet test(body_, marshalling_, span);
    test.check(fmt::format("if ({} == NULL) `raise Null`;", pointer));
    test.emit();
  }

  /// A callback has no name, and its handles may be a primitive's.
  const char* releaser() const {
    if (prototype_.name.empty()) return "tn_release_data";
    return context_.has_owners ? "tn_release_owner" : "tn_release";
  }

  void release_handles() {
    for (const core::SlotGroup& group : signature_.parameters) {
      for (const core::Member& slot : group.slots) {
        if (!slot.place.releases) continue;
        Snippet release(body_, marshalling_, slot.place.span);
        release.commit(fmt::format("{}({});", releaser(), contents_of(slot.place.value)));
        release.emit();
      }
    }
  }

  /// `returned` is what a result has already set, if any did.
  void leave(sil::ValueId returned, const std::optional<core::Outcome>& outcome) {
    if (outcome) {
      Snippet ending(body_, marshalling_, outcome->span);
      const std::string& statements = outcome->statements;
      const bool is_ended = statements.ends_with(';') || statements.ends_with('}');
      if (!statements.empty()) ending.commit(statements + (is_ended ? "" : ";"));
      if (!returned.valid() && !outcome->value.empty()) {
        ending.commit(fmt::format("{} = {};", core::returned_hole, outcome->value));
      }
      for (const sil::ValueId value : ending.emit()) returned = value;
    }
    body_.code.exit(sil::Return{}, returned.valid() ? Values{returned} : Values{});
  }

  void write_handler(sil::BlockId handler) {
    // An exception may come before the arguments have been copied.
    marshalling_.copies.clear();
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
  sil::BlockId handler_;
  std::vector<std::pair<const core::Member*, sil::ValueId>> arguments_;
  /// The parameters that are known not to be null.
  std::set<std::string> followed_;
};

}  // namespace

sil::Entry add_inward_call(Specialisation& context, const core::Signature& signature,
                           const core::Outcomes& outcomes,
                           const std::function<Term(Body&)>& callee) {
  return InwardCall(context, signature, outcomes).write(callee);
}

}  // namespace tenon::specialise
