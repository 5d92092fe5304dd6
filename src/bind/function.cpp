#include "bind/function.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/callback.hpp"

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

bool is_callback(const Parameter& parameter) {
  return points_to(*parameter.type, Kind::function);
}

/// Whether the callback gets the context first. In `(void *item, void *user)`, only the names tell.
bool starts_with_context(const Parameter& callback, const Parameter& context) {
  const std::vector<Parameter>& parameters = callback.type->target->parameters;
  if (parameters.empty() || !is_context(parameters.front())) return false;
  const std::vector<std::string>& names = callback.inner_names;
  if (context.name.empty() || names.size() != parameters.size()) return true;
  for (std::size_t place = 1; place < parameters.size(); ++place) {
    if (is_context(parameters[place]) && names[place] == context.name) return false;
  }
  return true;
}

/// The place of a function's one `void *`, if it evidently hands that to its one callback.
std::optional<std::size_t> context_place(const std::vector<Parameter>& parameters) {
  if (std::count_if(parameters.begin(), parameters.end(), is_callback) != 1 ||
      std::count_if(parameters.begin(), parameters.end(), is_context) != 1) {
    return std::nullopt;
  }
  const auto callback = std::find_if(parameters.begin(), parameters.end(), is_callback);
  const auto context = std::find_if(parameters.begin(), parameters.end(), is_context);
  if (!starts_with_context(*callback, *context)) return std::nullopt;
  return static_cast<std::size_t>(context - parameters.begin());
}

/// One primitive that calls the function.
class Call {
 public:
  explicit Call(const Declaration& function)
      : function_(function), arguments_(function.type->parameters.size()) {
    Names names;
    names.claim("result");
    for (const Parameter& parameter : function.type->parameters) {
      const std::string fallback = fmt::format("a{}", names_.size() + 1);
      names_.push_back(names.claim(parameter.name.empty() ? fallback : parameter.name));
    }
  }

  void pass(std::size_t place, const Mapped& mapped) {
    slots_.push_back(names_[place] + " : " + mapped.ml);
    arguments_[place] = mapped.to_c("`" + names_[place] + "`");
  }

  /// `context` is the place of the parameter that carries the closure, if one does.
  void pass(std::size_t place, const Callback& callback, std::optional<std::size_t> context) {
    const std::string& name = names_[place];
    slots_.push_back(name + " : " + callback.ml_type);
    arguments_[place] = callback.adapter;
    preparation_ += fmt::format("{}.call = `{}`;\n", callback.slot, name);
    if (context) {
      arguments_[*context] = fmt::format("`{}.data`", name);
    } else {
      preparation_ += fmt::format("{}.data = `{}.data`;\n", callback.slot, name);
    }
  }

  std::string write(const std::string& name, const std::optional<Mapped>& result) const {
    const std::string call = fmt::format("{}({})", function_.name, joined(arguments_));
    if (!result) return primitive(name, slots_, {}, preparation_ + call + ";");
    return primitive(name, slots_, {"result : " + result->ml},
                     preparation_ + "`result` = " + result->to_ml(call) + ";");
  }

  const std::string& name_at(std::size_t place) const { return names_[place]; }

 private:
  const Declaration& function_;
  std::vector<std::string> names_;
  std::vector<std::string> slots_;
  std::vector<std::string> arguments_;
  std::string preparation_;
};

std::string bind_plainly(const Mapping& mapping, const Declaration& function,
                         const std::string& name) {
  Call call(function);
  const std::vector<Parameter>& parameters = function.type->parameters;
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    call.pass(place, *mapping.plain(*parameters[place].type));
  }
  return call.write(name, mapping.plain(*function.type->target));
}

std::string bind_conveniently(Mapping& mapping, const Declaration& function,
                              const std::string& name, const std::string& prefix) {
  Call call(function);
  const std::vector<Parameter>& parameters = function.type->parameters;
  std::optional<std::size_t> context = context_place(parameters);
  std::vector<std::optional<Callback>> callbacks(parameters.size());
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    if (!is_callback(parameters[place])) continue;
    callbacks[place] = bind_callback(mapping, *parameters[place].type->target,
                                     name + "_" + call.name_at(place), prefix, context.has_value());
    if (!callbacks[place]) context.reset();
  }
  std::string text;
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    if (callbacks[place]) {
      text += callbacks[place]->declarations;
      call.pass(place, *callbacks[place], context);
    } else if (place != context) {
      call.pass(place, *mapping.passed(*parameters[place].type));
    }
  }
  return text + call.write(name, mapping.received(*function.type->target));
}

}  // namespace

std::string obstacle_to(const Mapping& mapping, const Type& function) {
  if (function.variadic) return "it takes a variable number of arguments";
  for (const Parameter& parameter : function.parameters) {
    if (!mapping.plain(*parameter.type)) return "it takes a `" + parameter.type->spelling + "`";
  }
  const Type& result = *function.target;
  const bool crosses = result.kind == Kind::nothing || mapping.plain(result);
  return crosses ? "" : "it returns a `" + result.spelling + "`";
}

std::string bind_function(Mapping& mapping, const Declaration& function, const std::string& name,
                          const std::string& prefix) {
  const std::string convenient = bind_conveniently(mapping, function, name, prefix);
  if (convenient == bind_plainly(mapping, function, name)) return convenient;
  return convenient + bind_plainly(mapping, function, name + "'");
}

}  // namespace tenon::bind
