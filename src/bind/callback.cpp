#include "bind/callback.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/c_text.hpp"
#include "bind/statements.hpp"

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

class CallbackWriter {
 public:
  CallbackWriter(Mapping& mapping, const Parameter& parameter, const std::string& name,
                 const ClosureHints& hints)
      : mapping_(mapping),
        hints_(hints),
        parameters_(inner_parameters(parameter)),
        returned_(*parameter.type->target->target),
        returns_(returned_.kind != Kind::nothing),
        result_(returns_ ? *mapping.plain(returned_) : Mapped{"", "void"}),
        ml_type_(mapping.claim_type(name)),
        adapter_(mapping.own("call_" + ml_type_)),
        slot_(mapping.own("slot_" + ml_type_)) {}

  Callback write() {
    body_.declare("void *", "c_data");
    body_.add("c_data = " + closure() + ";");
    body_.when("c_data == NULL", give_up());
    const auto carrier = hints_.via ? find_parameter(parameters_, hints_.from) : std::nullopt;
    for (std::size_t place = 0; place < parameters_.size(); ++place) {
      if (place != carrier) add_parameter(place);
    }
    add_call();
    return {"  code\n    " + literal(slot() + "\n" + adapter()) + "\n" + item(), ml_type_, adapter_,
            slot_};
  }

 private:
  std::string closure() const {
    if (!hints_.via && !hints_.per) return slot_ + ".data";
    const std::string found =
        with_arguments(hints_.from, parameters_, positional_names(parameters_.size()));
    if (hints_.via) return "(void *)(" + found + ")";
    return fmt::format("{}(&{}, (size_t)({}), {:d})", mapping_.own("kept_find"), slot_, found,
                       hints_.once);
  }

  /// Text that a count follows need not end in NUL, so it stays a pointer.
  Mapped map_parameter(std::size_t place) const {
    const bool counted =
        place + 1 < parameters_.size() && parameters_[place + 1].type->kind == Kind::integer;
    const Type& type = *parameters_[place].type;
    return *(counted ? mapping_.plain(type) : mapping_.received(type));
  }

  void add_parameter(std::size_t place) {
    const std::string name = positional_name(place);
    const Mapped mapped = map_parameter(place);
    overflow_if(mapping_.misfit_in_ml(mapped, name));
    arguments_.push_back(mapped.to_ml(name));
    signature_.push_back(declarator(mapped.c, hole(name)));
    types_.push_back(mapped.c);
    slots_.push_back(name + " : " + mapped.ml);
  }

  void add_call() {
    const std::string call = fmt::format("{}.call({});", slot_, joined(arguments_));
    body_.add(returns_ ? body_.declare(result_.c, "c_result") + " = " + call : call);
    if (hints_.once) body_.add(slot_ + ".release(c_data);");
    if (!returns_) return;
    if (returned_.kind == Kind::record) body_.declare("static " + result_.c, "c_zero");
    overflow_if(mapping_.misfit_in_c(result_, "c_result"));
    body_.add("return " + result_.to_c("c_result") + ";");
  }

  void overflow_if(const std::string& misfit) {
    body_.when(misfit, fmt::format("{{ {} = 1; {} }}", mapping_.own("overflow"), give_up()));
  }

  std::string give_up() const {
    if (!returns_) return "return;";
    if (!hints_.fails.empty()) return "return " + hints_.fails + ";";
    return returned_.kind == Kind::record ? "return c_zero;" : "return " + result_.to_c("0") + ";";
  }

  /// A scoped closure waits only during a call, so each thread can have its own.
  std::string slot() const {
    return fmt::format(
        "static {}struct {{ {} (*call)({}); void (*release)(void *); void *data; }} {};",
        hints_.scoped && !hints_.via ? "TN_THREAD " : "", result_.c, joined(types_), slot_);
  }

  std::string adapter() const {
    const std::string heading = fmt::format("{}({})", adapter_, parameter_list(parameters_));
    return fmt::format("{} static {} {{\n  {}\n}}", mapping_.own("SPARE"),
                       declarator(returned_.spelling, heading), body_.text("  "));
  }

  std::string item() const {
    const std::string signature = fmt::format("{} ({})", result_.c, joined(signature_));
    const std::string failure =
        hints_.fails.empty() ? ""
                             : " handle _ => " + literal(result_.to_ml("(" + hints_.fails + ")"));
    return fmt::format("  callback {} ({}) : ({}) =\n    {}{}\n", ml_type_, joined(slots_),
                       returns_ ? "result : " + result_.ml : "", literal(signature), failure);
  }

  Mapping& mapping_;
  const ClosureHints& hints_;
  std::vector<Parameter> parameters_;
  const Type& returned_;
  bool returns_;
  Mapped result_;
  std::string ml_type_;
  std::string adapter_;
  std::string slot_;
  Statements body_;
  // The parameters that ML gets, as each place that lists them writes them.
  std::vector<std::string> arguments_{"c_data"};
  std::vector<std::string> signature_{"void *`data`"};
  std::vector<std::string> types_{"void *"};
  std::vector<std::string> slots_;
};

}  // namespace

bool may_overflow(const Mapping& mapping, const Parameter& parameter) {
  if (!is_callback(parameter) || !mapping.obstacle_to(*parameter.type->target).empty())
    return false;
  const Type& function = *parameter.type->target;
  const auto result = mapping.plain(*function.target);
  const auto is_wide = [&](const Parameter& each) { return mapping.plain(*each.type)->is_wide; };
  return (result && !result->range.empty()) || std::ranges::any_of(function.parameters, is_wide);
}

Callback bind_callback(Mapping& mapping, const Parameter& parameter, const std::string& name,
                       const ClosureHints& hints) {
  return CallbackWriter(mapping, parameter, name, hints).write();
}

}  // namespace tenon::bind
