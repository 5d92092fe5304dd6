#include "bind/hints.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/c_text.hpp"
#include "bind/routing.hpp"
#include "bind/text.hpp"

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

const std::map<std::string, bool SlotHints::*> flag_hints{
    {"out", &SlotHints::out},     {"inout", &SlotHints::inout},
    {"string", &SlotHints::text}, {"optional", &SlotHints::optional},
    {"array", &SlotHints::array}, {"pointer", &SlotHints::pointer},
    {"word", &SlotHints::word},   {"taken", &SlotHints::taken}};
const std::set<std::string> closure_hints{"scoped", "once", "per", "until", "via", "from", "fails"};
const std::set<std::string> hints_with_argument{"value", "free", "length", "per",
                                                "until", "via",  "from",   "fails"};

void require(bool holds, const Location& location, const std::string& message) {
  if (!holds) throw HeaderError(location.error(message));
}

bool points_to_bytes(const Type& type) {
  return points_to(type, Kind::nothing) || points_to(type, Kind::character) ||
         (points_to(type, Kind::integer) && type.target->bytes == 1);
}

bool is_unsigned(const Type& type) {
  return type.kind == Kind::integer && !type.is_signed;
}

bool is_destructor(const Parameter& parameter) {
  if (!is_callback(parameter)) return false;
  const Type& function = *parameter.type->target;
  return function.target->kind == Kind::nothing && function.parameters.size() == 1 &&
         is_context(function.parameters[0]);
}

bool mentions(const Type& type, const std::string& alias) {
  const auto in_parameter = [&](const Parameter& each) { return mentions(*each.type, alias); };
  return (is_unsigned(type) && std::ranges::count(type.aliases, alias) > 0) ||
         (type.target && mentions(*type.target, alias)) ||
         std::ranges::any_of(type.parameters, in_parameter);
}

/// Checks and records all that is said of one parameter or result.
class SlotResolver {
 public:
  /// `place` is absent for the result.
  SlotResolver(const Header& header, const Declaration& function, std::optional<std::size_t> place,
               Hints& hints, std::vector<Probe>& probes)
      : header_(header),
        parameters_(function.type->parameters),
        place_(place),
        type_(place ? *parameters_[*place].type : *function.type->target),
        hints_(hints),
        all_(hints.functions[function.name]),
        probes_(probes) {
    all_.parameters.resize(parameters_.size());
  }

  void resolve(const std::vector<Hint>& written) {
    std::set<std::string> words;
    for (const Hint& hint : written) {
      check_form(hint);
      require(words.insert(hint.word).second, hint.location, "this hint is given twice");
      const auto flag = flag_hints.find(hint.word);
      if (flag != flag_hints.end()) slot().*flag->second = true;
    }
    for (const Hint& hint : written) {
      const bool is_alone = written.size() == 1 + std::size_t{slot().out};
      require(hint.word != "value" || written.size() == 1, hint.location,
              "`value` goes with no other hint");
      require(hint.word != "pointer" || is_alone, hint.location,
              "`pointer` goes with no hint but `out`");
      closure_hints.contains(hint.word) ? resolve_closure(hint) : resolve_value(hint);
    }
    if (closure_hints.contains(written.front().word)) check_route(written.front().location);
  }

 private:
  SlotHints& slot() { return place_ ? all_.parameters[*place_] : all_.result; }
  bool is_given() { return !place_ || slot().out || slot().inout; }

  /// The type of the value that crosses.
  const Type& crossing() {
    return place_ && is_given() && type_.kind == Kind::pointer ? *type_.target : type_;
  }

  static void check_form(const Hint& hint) {
    const bool needs_argument = hints_with_argument.contains(hint.word);
    require(needs_argument || flag_hints.contains(hint.word) || closure_hints.contains(hint.word),
            hint.location, fmt::format("there is no hint `{}`", hint.word));
    require(needs_argument != hint.argument.empty(), hint.location,
            fmt::format("`{}` takes {} argument", hint.word, needs_argument ? "an" : "no"));
  }

  void suits(bool holds, const Hint& hint, const char* wanted) {
    require(holds, hint.location,
            fmt::format("`{}` is for {}, but this {} is `{}`", hint.word, wanted,
                        place_ ? "parameter" : "result", type_.spelling));
  }

  void resolve_value(const Hint& hint) {
    const std::string& word = hint.word;
    if (word == "out" || word == "inout") return resolve_out(hint);
    if (word == "free") return resolve_free(hint);
    if (word == "length") return resolve_length(hint);
    if (word == "string" || word == "optional") {
      suits(points_to_bytes(crossing()) && !slot().inout, hint, "a pointer to bytes");
    } else if (word == "array") {
      suits(!is_given() && points_to(type_, Kind::nothing), hint, "a `void *` parameter");
    } else if (word == "pointer") {
      suits(type_.kind == Kind::pointer, hint, "a pointer");
    } else if (word == "word") {
      suits(is_unsigned(crossing()), hint, "an unsigned integer");
    } else if (word == "taken") {
      suits(!is_given() && points_to(type_, Kind::record), hint, "a pointer to a struct");
    } else {
      suits(place_.has_value(), hint, "a parameter");
      slot().value = hint.argument;
      probe(hint, parameters_, declarator(type_.spelling, "tenon_value") + " = ");
    }
  }

  void resolve_out(const Hint& hint) {
    require(!slot().out || !slot().inout, hint.location, "choose between `out` and `inout`");
    suits(place_ && type_.kind == Kind::pointer && !type_.target->constant, hint,
          "a parameter that points to a variable");
    const Type& target = *type_.target;
    const bool is_whole = target.kind == Kind::record && header_.records[target.record].open &&
                          header_.records[target.record].assignable;
    const bool is_scalar = target.kind == Kind::integer || target.kind == Kind::enumeration ||
                           target.kind == Kind::real || target.kind == Kind::boolean ||
                           target.kind == Kind::pointer;
    suits((is_whole || is_scalar) && type_.length <= 1, hint,
          "a pointer to one number, pointer or struct");
  }

  void resolve_free(const Hint& hint) {
    const Type& type = crossing();
    const bool is_handle = points_to(type, Kind::record);
    suits(is_given() && !slot().inout && (is_handle || points_to_bytes(type)), hint,
          "text or a pointer to a struct that C gives as a result or through `out`");
    slot().free = hint.argument;
    const std::string pointer =
        is_handle ? header_.records[type.target->record].spelling + " *" : "void *";
    add_probe(hint, pointer + "a1", hint.argument + "(a1)");
    if (!is_handle) return;
    const std::string& first = hints_.owned.emplace(type.target->record, slot().free).first->second;
    require(first == slot().free, hint.location,
            fmt::format("another hint frees this type with `{}`", first));
  }

  void resolve_length(const Hint& hint) {
    if (!is_given()) {
      const bool is_bytes = slot().array || slot().text || slot().optional;
      suits(type_.kind == Kind::pointer && type_.target->kind != Kind::record &&
                type_.target->kind != Kind::function &&
                (is_bytes || !is_context(parameters_[*place_])),
            hint, "what ML passes as a string, a vector or an array");
      slot().length_in = other_parameter(hint);
      require(parameters_[*slot().length_in].type->kind == Kind::integer, hint.location,
              fmt::format("`{}` is not an integer", hint.argument));
      return;
    }
    suits(points_to_bytes(crossing()) && !slot().inout, hint, "a pointer to bytes");
    const auto other = find_parameter(parameters_, hint.argument);
    if (other && points_to(*parameters_[*other].type, Kind::integer)) {
      slot().length_in = other;
      return;
    }
    slot().length = hint.argument;
    probe(hint, parameters_, "long tenon_value = ");
  }

  void resolve_closure(const Hint& hint) {
    suits(place_ && is_callback(parameters_[*place_]), hint, "a parameter that is a callback");
    const std::vector<Parameter> inner = inner_parameters(parameters_[*place_]);
    const Type& result = *type_.target->target;
    ClosureHints& closure = slot().closure;
    const auto other = [&](const auto& test, const char* wanted) {
      const std::size_t place = other_parameter(hint);
      require(test(parameters_[place]), hint.location,
              fmt::format("`{}` is not {}", hint.argument, wanted));
      return place;
    };
    const auto is_key = [](const Parameter& key) {
      return key.type->kind == Kind::pointer || key.type->kind == Kind::integer ||
             key.type->kind == Kind::enumeration;
    };
    closure.scoped |= hint.word == "scoped";
    closure.once |= hint.word == "once";
    if (hint.word == "per") closure.per = other(is_key, "a pointer or an integer");
    if (hint.word == "via") closure.via = other(is_context, "a `void *`");
    if (hint.word == "until") closure.until = other(is_destructor, "a `void (*)(void *)`");
    if (hint.word == "from") {
      closure.from = hint.argument;
      probe(hint, inner, "size_t tenon_value = (size_t)");
    } else if (hint.word == "fails") {
      suits(result.kind != Kind::nothing, hint, "a callback that has a result");
      closure.fails = hint.argument;
      probe(hint, {}, declarator(result.spelling, "tenon_value") + " = ");
    }
  }

  void check_route(const Location& location) {
    std::vector<SlotHints> routed = all_.parameters;
    route_closure(parameters_, *place_, routed);
    const ClosureHints& closure = routed[*place_].closure;
    const bool is_found = closure.via || closure.per;
    const int lifetimes = closure.scoped + closure.once + closure.until.has_value() +
                          (closure.per && (closure.via || !closure.once));
    require(lifetimes <= 1, location, "these hints give the closure more than one lifetime");
    require(closure.via || !closure.until, location, "`until` needs `via`");
    require(is_found || !closure.once, location, "`once` needs `via` or `per`");
    require(is_found || closure.from.empty(), location, "`from` needs `via` or `per`");
    require(!is_found || !closure.from.empty(), location,
            "add `from`, to say where the callback gets this back");
    for (std::size_t place = 0; place < routed.size() && closure.via; ++place) {
      require(place == *place_ || routed[place].closure.via != closure.via, location,
              "one `void *` cannot carry two closures");
    }
  }

  std::size_t other_parameter(const Hint& hint) const {
    const auto place = find_parameter(parameters_, hint.argument);
    require(place && place != place_, hint.location,
            fmt::format("there is no other parameter `{}`", hint.argument));
    return *place;
  }

  /// Has the compiler check the hint's expression, after `start`.
  void probe(const Hint& hint, const std::vector<Parameter>& scope, const std::string& start) {
    const std::string value = with_arguments(hint.argument, scope, positional_names(scope.size()));
    add_probe(hint, parameter_list(scope), start + "(" + value + ")");
  }

  void add_probe(const Hint& hint, const std::string& parameters, const std::string& statement) {
    probes_.push_back({hint.location, fmt::format("void tenon_probe_{}({}) {{ {}; }}",
                                                  probes_.size(), parameters, statement)});
  }

  const Header& header_;
  const std::vector<Parameter>& parameters_;
  std::optional<std::size_t> place_;
  const Type& type_;
  Hints& hints_;
  FunctionHints& all_;
  std::vector<Probe>& probes_;
};

class HintResolver {
 public:
  explicit HintResolver(const Header& header) : header_(header) {}

  Hints resolve(const HintFile& file, const Input& input) {
    for (const Prototype& prototype : file.prototypes) {
      attempt([&] { check_prototype(prototype); });
    }
    for (const Rule& rule : file.rules) {
      for (const Phrase& subject : rule.subjects) attempt([&] { collect(subject, rule.hints); });
    }
    for (const auto& entry : slots_) {
      const auto& [function, place] = entry.first;
      SlotResolver slot(header_, *function, place, hints_, probes_);
      attempt([&] { slot.resolve(entry.second); });
    }
    attempt([&] { check_probes(input, probes_); });
    if (!errors_.empty()) throw HeaderError(errors_);
    return std::move(hints_);
  }

 private:
  /// One run reports every hint that is wrong.
  void attempt(const auto& step) {
    try {
      step();
    } catch (const HeaderError& error) {
      errors_ += (errors_.empty() ? "" : "\n") + std::string(error.what());
    }
  }

  const Declaration& function_named(const std::string& name, const Location& location) const {
    const auto found = std::ranges::find(header_.functions, name, &Declaration::name);
    const bool is_skipped = std::ranges::count(header_.skipped, name, &Skipped::name) > 0;
    require(found != header_.functions.end(), location,
            is_skipped ? fmt::format("`{}` is a macro, so `declare` it", name)
                       : fmt::format("the headers declare no function `{}`", name));
    require(!found->type->variadic, location,
            fmt::format("`declare` `{}` with the arguments that you pass, and no `...`", name));
    return *found;
  }

  void check_prototype(const Prototype& prototype) {
    const Declaration& function = function_named(prototype.name, prototype.location);
    probes_.push_back(
        {prototype.location, hinted_definition(function, "tenon_hinted_" + function.name)});
  }

  void collect(const Phrase& subject, const std::vector<Hint>& hints) {
    const std::size_t dot = subject.text.find('.');
    if (dot == std::string::npos) return resolve_type(subject, hints);
    const Declaration& function = function_named(subject.text.substr(0, dot), subject.location);
    const std::vector<Parameter>& parameters = function.type->parameters;
    const std::string name = subject.text.substr(dot + 1);
    const auto place = find_parameter(parameters, name);
    std::vector<std::string> names;
    for (const Parameter& each : parameters) {
      names.push_back(each.name.empty() ? positional_name(names.size()) : each.name);
    }
    names.emplace_back("return");
    require(place || name == "return", subject.location,
            fmt::format("`{}` has no `{}`, only: {}", function.name, name, joined(names)));
    std::vector<Hint>& all = slots_[{&function, place}];
    all.insert(all.end(), hints.begin(), hints.end());
  }

  void resolve_type(const Phrase& subject, const std::vector<Hint>& hints) {
    require(hints.size() == 1 && hints[0].word == "word" && hints[0].argument.empty(),
            subject.location, "expected `FUNCTION.PARAMETER`: only `word` is said of a type");
    const auto has_it = [&](const auto& each) { return mentions(*each.type, subject.text); };
    const auto in_record = [&](const Record& each) {
      return std::ranges::any_of(each.fields, has_it);
    };
    require(std::ranges::any_of(header_.functions, has_it) ||
                std::ranges::any_of(header_.variables, has_it) ||
                std::ranges::any_of(header_.records, in_record),
            subject.location, fmt::format("the headers use no unsigned type `{}`", subject.text));
    hints_.word_types.insert(subject.text);
  }

  const Header& header_;
  std::map<std::pair<const Declaration*, std::optional<std::size_t>>, std::vector<Hint>> slots_;
  std::vector<Probe> probes_;
  Hints hints_;
  std::string errors_;
};

}  // namespace

FunctionHints Hints::of(const Declaration& function) const {
  const auto found = functions.find(function.name);
  FunctionHints hints = found == functions.end() ? FunctionHints{} : found->second;
  const std::vector<Parameter>& parameters = function.type->parameters;
  hints.parameters.resize(parameters.size());
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    if (is_callback(parameters[place])) route_closure(parameters, place, hints.parameters);
  }
  return hints;
}

Hints resolve_hints(const HintFile& file, const Header& header, const Input& input) {
  return HintResolver(header).resolve(file, input);
}

}  // namespace tenon::bind
