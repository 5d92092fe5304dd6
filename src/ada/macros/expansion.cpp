#include "ada/macros/expansion.hpp"

#include <fmt/core.h>

#include "ada/boundary/boundary.hpp"
#include "ada/boundary/finalisers.hpp"

namespace tenon::ada {
namespace {

class MacroExpander {
 public:
  MacroExpander(const mil::Macro& macro, const Site& site)
      : macro_(macro),
        site_(site),
        context_(site.context),
        code_(site.code),
        prepared_(context_.inventory.primitives.at(macro.primitive)),
        primitive_(prepared_.primitive),
        may_call_back_(prepared_.is_foreign && prepared_.usage.may_call_back &&
                       !context_.inventory.trampolines.empty()) {}

  void expand() {
    prepare_parameters();
    if (may_call_back_ && context_.source.component) {
      const std::string& waiting = context_.exceptions().waiting;
      code_.assign({waiting}, {waiting + " + 1"});
      cleanup_.push_back(fmt::format("{0} := {0} - 1;", waiting));
    }
    primitive_.calls_host ? call_host() : add_text();
    if (!interrupted_.empty()) code_.body.label(interrupted_);
    add_lines(cleanup_);
    if (may_call_back_) code_.run({context_.exceptions().resume});
  }

 private:
  mil::TypeId type_of(mil::VariableId id) const { return site_.function.variables[id].type; }
  Phrase variable(mil::VariableId id) const { return {site_.expressions.variables[id]}; }

  void add_lines(const std::vector<std::string>& lines) {
    for (const std::string& line : lines) code_.body.line(line);
  }

  void prepare_parameters() {
    if (primitive_.intrinsic) return;
    auto next = macro_.arguments.begin();
    for (const sil::Slot& slot : primitive_.parameters) {
      if (slot.passing == sil::Passing::optional_string) ++next;
      const mil::Expression& argument = *next++;
      if (slot.callback.valid()) {
        prepare_callback(slot, site_.expressions.write(argument));
      } else if (is_finalised(context_.source, slot.type) && !argument.is<mil::Zero>()) {
        keep_alive(slot, site_.expressions.write(argument));
      }
    }
  }

  void keep_alive(const sil::Slot& slot, const Phrase& pointer) {
    const Phrase address = address_in(context_.type(slot.type), pointer);
    cleanup_.push_back(applied(context_.support("Keep"), {address}).text + ";");
  }

  void prepare_callback(const sil::Slot& slot, const Phrase& closure) {
    const std::string type = context_.type(slot.type);
    if (slot.keeping.kind == core::Keeping::Kind::scoped) return keep_alive(slot, closure);
    if (slot.keeping.outlasts_call()) {
      return code_.run(applied("Tenon.Lend", {address_in(type, closure)}));
    }
    const Trampoline trampoline = backend::trampoline_for(primitive_, slot);
    const Phrase current{context_.symbols.trampolines.at(trampoline).closure};
    const Phrase outer = code_.add("outer_" + slot.name, type);
    code_.assign(outer, current);
    code_.assign(current, closure);
    cleanup_.push_back(current.text + " := " + outer.text + ";");
    keep_alive(slot, closure);
  }

  void call_host() {
    std::vector<Phrase> values;
    for (const mil::Expression& node : macro_.arguments)
      values.push_back(site_.expressions.write(node));
    Values rest(values);
    const Phrase callee = select(context_.type(primitive_.parameters[0].type), rest.take(), "all");
    rest.take();
    std::vector<Phrase> arguments;
    for (std::size_t position = 2; position < primitive_.parameters.size(); ++position) {
      arguments.push_back(to_host(context_, primitive_.parameters[position], rest));
    }
    Phrase result = applied(callee.text, arguments);
    if (primitive_.results.empty()) return code_.run(result);

    const sil::Slot& slot = primitive_.results.front();
    if (slot.passing == sil::Passing::optional_string) {
      const Phrase answer = code_.add("answer", host_type(context_, slot));
      code_.assign(answer, std::exchange(result, answer));
    }
    const std::vector<Phrase> converted = from_host(context_, slot, result);
    for (std::size_t position = 0; position < converted.size(); ++position) {
      code_.assign(variable(macro_.results.at(position)), converted[position]);
    }
  }

  void add_text() {
    const mil::TypeId first = macro_.results.empty() ? mil::TypeId{} : type_of(macro_.results[0]);
    bindings_ = site_.expressions.bind(prepared_, macro_.arguments, first);
    bindings_.raise = [this](const std::string& spelling, const std::optional<Phrase>& argument) {
      add_raise(spelling, argument);
    };
    // No two statements of a subprogram may have one name, even in different blocks.
    for (const std::string& label : prepared_.labels) {
      bindings_.values[label] = {{code_.names.claim(label)}};
    }
    auto next = macro_.results.begin();
    for (const sil::Slot& slot : primitive_.results) {
      const bool is_optional = slot.passing == sil::Passing::optional_string;
      const mil::VariableId is_present = is_optional ? *next++ : mil::VariableId{};
      bind_result(slot, variable(*next++), is_present);
    }
    print_statements(prepared_.tokens, bindings_, code_.body);
    add_lines(conversions_);
  }

  void bind_result(const sil::Slot& slot, const Phrase& target, mil::VariableId is_present) {
    Phrase& filled = bindings_.values[hole(slot.name)].value = target;
    if (primitive_.intrinsic) return;
    if (is_string(slot)) bindings_.values[hole(slot.name, ".length")] = {{target.text + ".Length"}};
    if (is_present.valid()) {
      code_.assign(target, untyped("null"));
      conversions_.push_back(
          fmt::format("{} := {} /= null;", variable(is_present).text, target.text));
    } else if (is_finalised(context_.source, slot.type)) {
      filled = code_.add("bare_" + slot.name, context_.bare_type(slot.type));
      conversions_.push_back(target.text + " := " + owned(context_, slot.type, filled).text + ";");
    }
  }

  void add_raise(const std::string& spelling, const std::optional<Phrase>& argument) {
    const mil::Continuation& continuation = backend::continuation_for(primitive_, macro_, spelling);
    // A library often reports a failed callback as an error of its own, but the cause counts.
    if (may_call_back_) {
      if (interrupted_.empty()) interrupted_ = code_.names.claim("interrupted");
      code_.when({context_.exceptions().deferred + " /= null"}, "goto " + interrupted_ + ";");
    }
    if (continuation.argument.valid()) {
      const mil::TypeId type = type_of(continuation.argument);
      Phrase value = argument ? *argument : context_.bare_zero(type);
      if (is_finalised(context_.source, type)) value = owned(context_, type, value);
      code_.assign(variable(continuation.argument), value);
    }
    add_lines(cleanup_);
    site_.write_body(continuation.body);
  }

  const mil::Macro& macro_;
  const Site& site_;
  AdaEmission& context_;
  Subprogram& code_;
  const Prepared& prepared_;
  const sil::Primitive& primitive_;
  const bool may_call_back_;
  Bindings bindings_;
  /// From what the text assigned to the ML results.
  std::vector<std::string> conversions_;
  /// Runs however the macro ends.
  std::vector<std::string> cleanup_;
  std::string interrupted_;
};

}  // namespace

void expand(const mil::Macro& macro, const Site& site) {
  MacroExpander(macro, site).expand();
}

}  // namespace tenon::ada
