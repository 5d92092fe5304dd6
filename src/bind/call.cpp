#include "bind/call.hpp"

#include <fmt/format.h>

#include "bind/c_text.hpp"

namespace tenon::bind {

Call::Call(const Mapping& mapping, const Declaration& function)
    : mapping_(mapping),
      function_(function),
      parameters_(function.type->parameters),
      arguments_(parameters_.size()) {
  ml_names_.claim("result");
  for (const Parameter& parameter : parameters_) {
    const bool is_named = !parameter.name.empty();
    names_.push_back(ml_names_.claim(is_named ? parameter.name : positional_name(names_.size())));
  }
}

std::string Call::local(std::size_t place) const {
  return "c_" + positional_name(place);
}

/// Adds an ML parameter, and gives its hole.
std::string Call::take(std::size_t place, const std::string& ml_type) {
  slots_.push_back(names_[place] + " : " + ml_type);
  return hole(names_[place]);
}

/// The same, and gives the value for C.
std::string Call::take_checked(std::size_t place, const Mapped& mapped) {
  const std::string value = take(place, mapped.ml);
  checks_.raise_if(mapping_.misfit_in_c(mapped, value), "Overflow");
  return mapped.to_c(value);
}

void Call::pass(std::size_t place, const Mapped& mapped) {
  arguments_[place] = take_checked(place, mapped);
}

void Call::pass_longs(std::size_t place, const Mapped& mapped) {
  const Type& element = *type_at(place).target;
  const std::string items = take(place, mapped.ml);
  const std::string count = hole(names_[place] + ".length");
  arguments_[place] = mapped.to_c(checks_.declare("void *", local(place)));
  longs_.push_back(place);
  clean_up_.add(fmt::format("{}({}, {}, {}, {:d});", mapping_.own("longs_out"), local(place), items,
                            element.constant ? "0" : count, element.is_signed));
}

void Call::pass_owned(std::size_t place, bool is_taken) {
  const Type& type = type_at(place);
  const std::string owner = take(place, mapping_.owner_name(type.target->record));
  arguments_[place] = fmt::format("({}){}->pointer", unqualified(type), owner);
  if (is_taken) clean_up_.add(owner + "->owns = 0;");
}

void Call::pass_closure(std::size_t place, const Callback& callback, const ClosureHints& hints) {
  const std::string& name = names_[place];
  slots_.push_back(name + (hints.scoped ? " scoped : " : " : ") + callback.ml_type);
  arguments_[place] = callback.adapter;
  preparation_.add(fmt::format("{}.call = {};", callback.slot, hole(name)));
  if (hints.once) {
    preparation_.add(fmt::format("{}.release = {};", callback.slot, hole(name + ".release")));
  }
  if (hints.via) arguments_[*hints.via] = hole(name + ".data");
  if (hints.until) arguments_[*hints.until] = hole(name + ".release");
  if (hints.per || !hints.via) keep_closure(place, callback, hints);
}

/// Puts the closure in the place of an earlier one, which is released or comes back after the call.
void Call::keep_closure(std::size_t place, const Callback& callback, const ClosureHints& hints) {
  const std::string data = hole(names_[place] + ".data");
  const std::string earlier = checks_.declare("void *", local(place));
  if (hints.per) {
    preparation_.add(fmt::format("{} = {};", earlier, data));
    keyed_.push_back({callback.slot, earlier, *hints.per});
  } else {
    preparation_.add(fmt::format("{} = {}.data;", earlier, callback.slot));
    preparation_.add(fmt::format("{}.data = {};", callback.slot, data));
  }
  clean_up_.add(hints.scoped ? fmt::format("{}.data = {};", callback.slot, earlier)
                             : fmt::format("{}({});", hole(names_[place] + ".release"), earlier));
}

void Call::pass_length(std::size_t place, std::size_t sequence) {
  const std::string length = hole(names_[sequence] + ".length");
  const Mapped count = *mapping_.plain(type_at(place));
  checks_.raise_if(mapping_.misfit_in_c(count, length), "Overflow");
  std::string& argument = arguments_[place];
  if (argument.empty()) {
    argument = count.to_c(length);
  } else {
    checks_.raise_if(argument + " != " + count.to_c(length), "Size");
  }
}

void Call::pass_fixed(std::size_t place, const std::string& expression) {
  fixed_[place] = expression;
}

void Call::pass_variable(std::size_t place, const std::optional<Mapped>& initial) {
  const std::string variable = checks_.declare(type_at(place).target->spelling, local(place));
  arguments_[place] = "&" + variable;
  preparation_.add(initial ? fmt::format("{} = {};", variable, take_checked(place, *initial))
                           : fmt::format("memset(&{0}, 0, sizeof {0});", variable));
}

Call::Given Call::add_result(std::optional<std::size_t> place, const std::string& ml_type) {
  const std::string name = place ? ml_names_.claim(names_[*place] + "_out") : "result";
  results_.push_back(name + " : " + ml_type);
  if (place) return {local(*place), hole(name)};
  return {"c_result", hole(name)};
}

void Call::give(std::optional<std::size_t> place, const Mapped& mapped) {
  const Given given = add_result(place, mapped.ml);
  if (!place && !mapped.is_wide) {
    direct_ = mapped;
    return;
  }
  conversions_.raise_if(mapping_.misfit_in_ml(mapped, given.variable), "Overflow");
  conversions_.add(given.hole + " = " + mapped.to_ml(given.variable) + ";");
}

/// The text is copied where it is assigned, and so before it is freed.
void Call::give_text(std::optional<std::size_t> place, const SlotHints& hints) {
  const Given given = add_result(place, hints.optional ? "string option" : "string");
  const std::string text = "(const char *)" + given.variable;
  if (!hints.length_in && hints.length.empty()) {
    conversions_.add(given.hole + " = " + text + ";");
  } else {
    const std::string length = conversions_.declare("tn_int", given.variable + "_length");
    const std::string count = hints.length_in
                                  ? local(*hints.length_in)
                                  : with_arguments(hints.length, parameters_, arguments());
    conversions_.add(
        fmt::format("{} = {} == NULL ? 0 : (tn_int)({});", length, given.variable, count));
    conversions_.raise_if(length + " < 0", "Size");
    conversions_.add(fmt::format("if ({} != NULL) {} = tn_string_from({}, {});", given.variable,
                                 given.hole, text, length));
    conversions_.add(fmt::format("else {} = {};", given.hole,
                                 hints.optional ? "NULL" : "tn_string_from(\"\", 0)"));
  }
  if (hints.free.empty()) return;
  conversions_.when(given.variable + " != NULL",
                    fmt::format("{}((void *){});", hints.free, given.variable));
}

void Call::give_owned(std::optional<std::size_t> place, bool owns) {
  const Type& type = place ? *type_at(*place).target : *function_.type->target;
  const Given given = add_result(place, mapping_.owner_name(type.target->record));
  conversions_.add(
      fmt::format("{} = {}({}, {:d});", given.hole, mapping_.own("own"), given.variable, owns));
  conversions_.raise_if(given.hole + " == NULL", "Size");
}

std::vector<std::string> Call::arguments() const {
  std::vector<std::string> all = arguments_;
  for (const auto& [place, expression] : fixed_) {
    all[place] = "(" + with_arguments(expression, parameters_, all) + ")";
  }
  return all;
}

/// This follows every other check, so that no exception leaves a copy behind.
void Call::copy_longs(Statements& macro) const {
  std::string frees;
  for (const std::size_t place : longs_) {
    const Type& element = *type_at(place).target;
    const std::string items = hole(names_[place]);
    macro.add(fmt::format("{} = {}({}, {}, sizeof({}), {:d});", local(place),
                          mapping_.own("longs_in"), items, hole(names_[place] + ".length"),
                          element.spelling, element.is_signed));
    macro.when(local(place) + " == NULL", "{ " + frees + "`raise Overflow`; }");
    frees += fmt::format("{}({}, {}, 0, 0); ", mapping_.own("longs_out"), local(place), items);
  }
}

std::string Call::write(const std::string& name) const {
  const std::vector<std::string> passed = arguments();
  Statements macro = checks_;
  copy_longs(macro);
  macro.append(preparation_);
  for (const Keyed& each : keyed_) {
    macro.raise_if(fmt::format("!{}(&{}, (size_t){}, &{})", mapping_.own("kept_swap"), each.slot,
                               passed[each.key], each.variable),
                   "Size");
  }
  const std::string callee =
      function_.is_hinted ? mapping_.own("hinted_" + function_.name) : function_.name;
  const std::string call = fmt::format("{}({})", callee, joined(passed));
  const Type& returned = *function_.type->target;
  if (direct_) {
    macro.add("`result` = " + direct_->to_ml(call) + ";");
  } else if (returned.kind == Type::Kind::nothing) {
    macro.add(call + ";");
  } else {
    macro.add(macro.declare(unqualified(returned), "c_result") + " = " + call + ";");
  }
  macro.append(clean_up_);
  if (checks_callbacks_) macro.raise_if(mapping_.own("overflowed()"), "Overflow");
  macro.append(conversions_);
  return primitive(name, slots_, results_, macro.text());
}

}  // namespace tenon::bind
