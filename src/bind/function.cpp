#include "bind/function.hpp"

#include <fmt/core.h>

#include "bind/c_text.hpp"
#include "bind/call.hpp"

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

std::string bind_plainly(const Mapping& mapping, const Declaration& function,
                         const std::string& name, bool checks_callbacks) {
  Call call(mapping, function);
  const std::vector<Parameter>& parameters = function.type->parameters;
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    call.pass(place, *mapping.plain(*parameters[place].type));
  }
  if (const auto result = mapping.plain(*function.type->target)) call.give({}, *result);
  if (checks_callbacks) call.check_callbacks();
  return call.write(name);
}

/// Chooses how each parameter and result crosses, from its type and its hints.
class ConvenientBinder {
 public:
  ConvenientBinder(Mapping& mapping, const Declaration& function, const std::string& name,
                   Remarks& remarks)
      : mapping_(mapping),
        function_(function),
        parameters_(function.type->parameters),
        hints_(mapping.hints().of(function)),
        name_(name),
        remarks_(remarks),
        call_(mapping, function) {}

  std::string write(bool checks_callbacks) {
    for (std::size_t place = 0; place < parameters_.size(); ++place) supply_others(place);
    supply_length_variable(hints_.result);
    for (std::size_t place = 0; place < parameters_.size(); ++place) {
      if (!supplied_.contains(place)) pass(place);
    }
    if (function_.type->target->kind != Kind::nothing) {
      give({}, *function_.type->target, hints_.result);
    }
    for (std::size_t place = 0; place < parameters_.size(); ++place) {
      const SlotHints& hints = hints_.parameters[place];
      if (supplied_.contains(place) || (!hints.out && !hints.inout)) continue;
      give(place, *parameters_[place].type->target, hints);
    }
    if (checks_callbacks) call_.check_callbacks();
    return callbacks_ + call_.write(name_);
  }

 private:
  bool is_closure(std::size_t place) const {
    const SlotHints& hints = hints_.parameters[place];
    return is_callback(parameters_[place]) && !hints.pointer && hints.value.empty() &&
           mapping_.obstacle_to(*parameters_[place].type->target).empty();
  }

  /// Notes the parameters that ML need not pass, because of the one at `place`.
  void supply_others(std::size_t place) {
    const SlotHints& hints = hints_.parameters[place];
    if (is_closure(place)) {
      if (hints.closure.via) supplied_.insert(*hints.closure.via);
      if (hints.closure.until) supplied_.insert(*hints.closure.until);
    } else if (hints.out) {
      supply_length_variable(hints);
    } else if (hints.length_in) {
      supplied_.insert(*hints.length_in);
      call_.pass_length(*hints.length_in, place);
    }
  }

  void supply_length_variable(const SlotHints& text) {
    if (text.length_in && supplied_.insert(*text.length_in).second) {
      call_.pass_variable(*text.length_in, std::nullopt);
    }
  }

  bool is_owned(const Type& type, const SlotHints& hints) const {
    return points_to(type, Kind::record) && !hints.pointer &&
           !mapping_.owner_name(type.target->record).empty();
  }

  Mapped scalar(const Type& type, const SlotHints& hints) const {
    return hints.word ? Mapping::word(type) : *mapping_.plain(type);
  }

  void pass(std::size_t place) {
    const Type& type = *parameters_[place].type;
    const SlotHints& hints = hints_.parameters[place];
    if (!hints.value.empty()) return call_.pass_fixed(place, hints.value);
    if (hints.out) return call_.pass_variable(place, std::nullopt);
    if (hints.inout) return call_.pass_variable(place, scalar(*type.target, hints));
    if (hints.pointer || hints.word) return call_.pass(place, scalar(type, hints));
    if (is_callback(parameters_[place])) return pass_callback(place);
    if (is_owned(type, hints)) {
      const bool is_freed = mapping_.hints().owned.at(type.target->record) == function_.name;
      return call_.pass_owned(place, hints.taken || is_freed);
    }
    if (hints.text || hints.optional || hints.array) {
      const char* text = hints.optional ? "string option" : "string";
      return call_.pass(place, {hints.array ? "Word8.word array" : text, "", unqualified(type)});
    }
    if (type.kind == Kind::pointer && type.target->is_long && type.target->bytes == 8) {
      return call_.pass_longs(place, *mapping_.passed(type));
    }
    call_.pass(place, *mapping_.passed(type));
  }

  void pass_callback(std::size_t place) {
    const Parameter& parameter = parameters_[place];
    const std::string subject =
        function_.name + "." + (parameter.name.empty() ? positional_name(place) : parameter.name);
    if (!is_closure(place)) {
      remarks_.warnings.push_back(fmt::format("{} cannot be an ML function: {}", subject,
                                              mapping_.obstacle_to(*parameter.type->target)));
      return call_.pass(place, *mapping_.plain(*parameter.type));
    }
    const ClosureHints& hints = hints_.parameters[place].closure;
    if (!hints.via && !hints.per && !hints.scoped) {
      remarks_.warnings.push_back(
          subject + " keeps only the latest closure; a hint can say `per`, `via` or `scoped`");
    }
    const Callback callback =
        bind_callback(mapping_, parameter, name_ + "_" + call_.name_at(place), hints);
    callbacks_ += callback.declarations;
    call_.pass_closure(place, callback, hints);
    if (may_overflow(mapping_, parameter)) call_.check_callbacks();
  }

  void give(std::optional<std::size_t> place, const Type& type, const SlotHints& hints) {
    if (hints.pointer || hints.word || hints.inout) return call_.give(place, scalar(type, hints));
    if (is_owned(type, hints)) return call_.give_owned(place, !hints.free.empty());
    const bool is_text = hints.text || hints.optional || hints.length_in || !hints.length.empty() ||
                         !hints.free.empty();
    if (is_text) return call_.give_text(place, hints);
    call_.give(place, *mapping_.received(type));
  }

  Mapping& mapping_;
  const Declaration& function_;
  const std::vector<Parameter>& parameters_;
  FunctionHints hints_;
  const std::string& name_;
  Remarks& remarks_;
  Call call_;
  std::set<std::size_t> supplied_;
  std::string callbacks_;
};

}  // namespace

bool keeps_fallible_callback(const Mapping& mapping, const Declaration& function) {
  const FunctionHints hints = mapping.hints().of(function);
  for (std::size_t place = 0; place < hints.parameters.size(); ++place) {
    if (hints.parameters[place].closure.scoped) continue;
    if (may_overflow(mapping, function.type->parameters[place])) return true;
  }
  return false;
}

std::string bind_function(Mapping& mapping, const Declaration& function, const std::string& name,
                          bool checks_callbacks, Remarks& remarks) {
  std::string text;
  if (function.is_hinted) {
    const std::string code = hinted_definition(function, mapping.own("hinted_" + function.name));
    text = "  code\n    " + literal(mapping.own("SPARE ") + code) + "\n";
  }
  const std::string convenient =
      ConvenientBinder(mapping, function, name, remarks).write(checks_callbacks);
  text += convenient;
  if (convenient == bind_plainly(mapping, function, name, checks_callbacks)) return text;
  return text + bind_plainly(mapping, function, name + "'", checks_callbacks);
}

}  // namespace tenon::bind
