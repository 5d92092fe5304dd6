#include "c/macros/expansion.hpp"

#include <algorithm>
#include <utility>

#include "c/macros/labels.hpp"
#include "c/runtime/states.hpp"
#include "c/runtime/tracers.hpp"
#include "c/tree/literal.hpp"
#include "mil/space/streams.hpp"

namespace tenon::c {
namespace {

class Expansion {
 public:
  Expansion(const mil::Macro& macro, const Site& site)
      : macro_(macro),
        site_(site),
        context_(site.context),
        prepared_(context_.inventory.primitives.at(macro.primitive)),
        primitive_(prepared_.primitive),
        has_callbacks_(prepared_.is_foreign && !context_.inventory.trampolines.empty()) {}

  Block expand() {
    const mil::TypeId first_result =
        macro_.results.empty() ? mil::TypeId{} : type_of(macro_.results[0]);
    bindings_ = site_.expressions.bind(prepared_, macro_.arguments, first_result);
    bindings_.raise = [this](const std::string& spelling, std::optional<Expression> argument) {
      return raise(spelling, std::move(argument));
    };
    for (const std::string& label : prepared_.labels) {
      bindings_.values[label_hole(label)] = atom(site_.locals.labels.claim(label));
    }
    for (const sil::Slot& slot : primitive_.parameters) prepare_parameter(slot);
    if (may_meet_collection()) keep_lent_memory();
    if (gives_host_control()) keep_frame();
    std::size_t next = 0;
    for (const sil::Slot& slot : primitive_.results) prepare_result(slot, next);

    Block block = std::move(before_);
    append(block, std::move(step_out_));
    append(block, text());
    append(block, std::move(completion_));
    if (!interrupted_.empty()) block.push_back({Label{interrupted_}});
    append(block, cleanup_);
    if (may_run_callback()) block.push_back(evaluate(call("tn_resume")));
    return block;
  }

 private:
  mil::TypeId type_of(mil::VariableId id) const { return site_.function.variables[id].type; }
  Expression variable(mil::VariableId id) const { return atom(site_.expressions.variables[id]); }

  bool may_run_callback() const { return has_callbacks_ && (!primitive_.pure || takes_callback_); }

  /// Whether the text may yield to another coroutine, or catch a jump out of a nested call.
  bool gives_host_control() const {
    return context_.source.component && prepared_.is_foreign &&
           (!primitive_.pure || takes_callback_);
  }

  void keep_frame() {
    const std::string type = "struct tn_frame *";
    const auto shared = std::ranges::find(site_.locals.variables, type, &Variable::type);
    const Expression frame = shared != site_.locals.variables.end()
                                 ? atom(shared->name)
                                 : site_.locals.add(type, "frame");
    step_out_ = {assign(frame, call("tn_step_out"))};
    step_back_ = {evaluate(call("tn_step_back", {frame}))};
    append(conversions_, step_back_);
  }

  Block text() {
    if (prepared_.statements) {
      Block block = substitute(*prepared_.statements, bindings_);
      append(block, std::move(conversions_));
      return block;
    }
    // The conversions may read the macro's own locals through a pointer.
    Block inner{{substitute(prepared_.tokens, bindings_)}};
    append(inner, std::move(conversions_));
    return {{Scope{std::move(inner)}}};
  }

  void prepare_parameter(const sil::Slot& slot) {
    if (slot.callback.valid()) return prepare_callback(slot);
    if (slot.keeping.kind != core::Keeping::Kind::none) return prepare_handle(slot);
    if (!is_finalised(context_.source, slot.type) || !prepared_.mentions(hole(slot.name))) return;
    Expression& contents = bindings_.values.at(hole(slot.name));
    cleanup_.push_back(evaluate(call("tn_keep", {address_of(contents)})));
  }

  /// Whether a callback or another thread may start a collection while the text runs.
  bool may_meet_collection() const {
    if (!prepared_.is_foreign || primitive_.calls_host) return false;
    return takes_callback_ || (!primitive_.pure && (has_callbacks_ || context_.source.component));
  }

  /// C may hold its only pointer to a string or an array where the collector does not look.
  void keep_lent_memory() {
    auto argument = macro_.arguments.begin();
    for (const sil::Slot& slot : primitive_.parameters) {
      if (slot.passing == sil::Passing::optional_string) ++argument;
      const bool is_constant = argument->is<mil::Literal>() || argument->is<mil::Zero>();
      ++argument;
      if (is_constant || !(is_string(slot) || is_sequence(slot))) continue;
      if (!prepared_.mentions(hole(slot.name))) continue;
      cleanup_.push_back(evaluate(call("tn_keep", {bindings_.values.at(hole(slot.name))})));
    }
  }

  /// The text knows the box by a pointer type of its own.
  void prepare_handle(const sil::Slot& slot) {
    Expression& box = bindings_.values.at(hole(slot.name));
    keep_box(slot, box);
    box = call("tn_any", {box});
  }

  void keep_box(const sil::Slot& slot, const Expression& box) {
    if (!slot.keeping.outlasts_call()) return cleanup_.push_back(evaluate(call("tn_keep", {box})));
    before_.push_back(evaluate(retain_closure(context_, box, slot.type)));
    if (slot.keeping.kind != core::Keeping::Kind::until_replaced) return;
    const Expression kept = site_.locals.add("struct tn_kept *", "kept_" + slot.name);
    const std::string owner =
        context_.source.templates[primitive_.origin].name + '.' + primitive_.name + ' ' + slot.name;
    before_.push_back(assign(kept, call("tn_begin_keeping", {box, string_literal(owner)})));
    for (const std::string& key : slot.keeping.keys) add_key(kept, key);
    completion_.push_back(evaluate(call("tn_replace_kept", {kept})));
    cleanup_.push_back(evaluate(call("tn_end_keeping", {kept})));
  }

  void add_key(const Expression& kept, const std::string& name) {
    const sil::Slot& slot = *std::ranges::find(primitive_.parameters, name, &sil::Slot::name);
    const Expression& value = bindings_.values.at(hole(name));
    if (is_string(slot)) {
      return before_.push_back(evaluate(call("tn_add_text_key", {kept, value})));
    }
    const Expression key = site_.locals.add(context_.bare_type(slot.type), name + "_key");
    before_.push_back(assign(key, value));
    before_.push_back(evaluate(call("tn_add_key", {kept, key})));
  }

  void prepare_callback(const sil::Slot& slot) {
    takes_callback_ = true;
    const Expression& closure = bindings_.values.at(hole(slot.name, ".data"));
    if (has_data(context_.source.callbacks[slot.callback])) return keep_box(slot, closure);
    const Trampoline trampoline = trampoline_for(primitive_, slot);
    const Expression current = atom(context_.symbols.trampolines.at(trampoline).closure);
    const Expression outer = site_.locals.add(context_.type(slot.type), "outer_" + slot.name);
    before_.push_back(assign(outer, current));
    before_.push_back(assign(current, closure));
    cleanup_.push_back(assign(current, outer));
    cleanup_.push_back(evaluate(call("tn_keep", {closure})));
  }

  void prepare_result(const sil::Slot& slot, std::size_t& next) {
    std::optional<Expression> is_present;
    if (slot.passing == sil::Passing::optional_string)
      is_present = variable(macro_.results.at(next++));
    const Expression target = variable(macro_.results.at(next++));
    Expression& filled = bindings_.values[hole(slot.name)] = target;
    if (primitive_.intrinsic) return;
    if (is_string(slot)) {
      prepare_string(slot, target, is_present);
    } else if (is_finalised(context_.source, slot.type)) {
      filled = site_.locals.add(context_.bare_type(slot.type), "bare_" + slot.name);
      conversions_.push_back(assign(target, owned(context_, slot.type, filled)));
    } else if (slot.starts_zero) {
      before_.push_back(evaluate(call("tn_wipe", {address_of(target)})));
    } else if (slot.type == context_.source.bool_type) {
      conversions_.push_back(assign(target, truth_of(target)));
    }
  }

  void prepare_string(const sil::Slot& slot, const Expression& target,
                      const std::optional<Expression>& is_present) {
    if (prepared_.finished_strings.contains(slot.name)) {
      if (!is_present) return;
      before_.push_back(assign(target, atom("NULL")));
      conversions_.push_back(assign(*is_present, binary(target, "!=", atom("NULL"))));
      return;
    }
    const Expression bytes = site_.locals.add("const char *", slot.name + "_bytes");
    bindings_.values[hole(slot.name)] = bytes;
    before_.push_back(assign(bytes, atom("NULL")));
    Expression copy = call("tn_string_from_c", {bytes});
    if (prepared_.mentions(hole(slot.name, ".length"))) {
      const Expression length = site_.locals.add("tn_int", slot.name + "_length");
      bindings_.values[hole(slot.name, ".length")] = length;
      before_.push_back(assign(length, prefix("-", atom("1"))));
      copy = call("tn_string_up_to", {bytes, length});
    }
    if (is_present) conversions_.push_back(assign(*is_present, binary(bytes, "!=", atom("NULL"))));
    conversions_.push_back(assign(target, std::move(copy)));
  }

  Expression to_ml(Expression value, mil::TypeId type) {
    if (type == context_.source.string_type) return call("tn_string_from_c", {std::move(value)});
    if (type == context_.source.bool_type) return truth_of(std::move(value));
    return is_finalised(context_.source, type) ? owned(context_, type, std::move(value)) : value;
  }

  Block raise(const std::string& spelling, std::optional<Expression> argument) {
    const mil::Continuation& continuation = backend::continuation_for(primitive_, macro_, spelling);
    Block block = step_back_;
    // C often reports a failed callback as an error of its own, but the cause is what counts.
    if (may_run_callback()) {
      if (interrupted_.empty()) interrupted_ = site_.locals.labels.claim("interrupted");
      const char* test = context_.source.component ? "tn_was_interrupted" : "tn_callback_failed";
      block.push_back(when(call(test), {Goto{interrupted_}}));
    }
    if (continuation.argument.valid()) {
      const mil::TypeId type = type_of(continuation.argument);
      block.push_back(
          assign(variable(continuation.argument),
                 to_ml(argument ? std::move(*argument) : context_.bare_zero(type), type)));
    } else if (argument) {
      block.push_back(evaluate(call("TN_UNUSED", {std::move(*argument)})));
    }
    append(block, cleanup_);
    append(block, site_.write_body(continuation.body));
    return block;
  }

  const mil::Macro& macro_;
  const Site& site_;
  CEmission& context_;
  const Prepared& prepared_;
  const sil::Primitive& primitive_;
  /// The text is foreign, in a program that gives callbacks to C.
  const bool has_callbacks_;
  bool takes_callback_ = false;
  Bindings bindings_;
  Block before_;
  /// In a component, these surround the text.
  Block step_out_;
  Block step_back_;
  /// From what the text assigned to the ML results.
  Block conversions_;
  /// Runs unless the text raises.
  Block completion_;
  /// Runs however the macro ends.
  Block cleanup_;
  std::string interrupted_;
};

}  // namespace

Block expand(const mil::Macro& macro, const Site& site) {
  if (mil::writes_state(site.context.program, macro)) return write_state(macro, site);
  return Expansion(macro, site).expand();
}

}  // namespace tenon::c
