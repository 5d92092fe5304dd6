#include "core/match_check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/match.hpp"
#include "support/visit.hpp"

namespace tenon::core {
namespace {

/// How tightly the text of a pattern holds together.
enum class Tightness { infix, application, atom };

struct Example {
  std::string text = "_";
  Tightness tightness = Tightness::atom;

  std::string at(Tightness needed) const { return tightness < needed ? "(" + text + ")" : text; }
};

std::string escaped(const std::string& bytes) {
  std::string text;
  for (const unsigned char byte : bytes) {
    if (byte == '"' || byte == '\\') text += '\\';
    text += byte >= ' ' && byte <= '~' ? std::string(1, static_cast<char>(byte))
                                       : fmt::format("\\{:03}", byte);
  }
  return text;
}

/// Writes a pattern for the values that take one path through a plan.
class ExampleWriter {
 public:
  ExampleWriter(const Program& program, const MatchPlan& plan) : program_(program), plan_(plan) {
    for (const PlaceId place : plan.places.ids()) {
      const Place& part = plan.places[place];
      if (part.parent.valid()) children_[part.parent].emplace(part.key, place);
    }
  }

  std::string write(DecisionId goal, std::size_t subjects) {
    trace_path_to(goal);
    if (subjects == 1) return example(PlaceId(0)).text;
    std::string text;
    for (std::size_t index = 0; index < subjects; ++index) {
      text += (index == 0 ? "" : " ") + example(PlaceId(index)).at(Tightness::atom);
    }
    return text;
  }

 private:
  void trace_path_to(DecisionId goal) {
    for (auto decision = plan_.order.rbegin(); decision != plan_.order.rend(); ++decision) {
      const auto* test = std::get_if<Test>(&plan_.decisions[*decision]);
      if (test == nullptr) continue;
      const auto branch = std::find_if(test->branches.begin(), test->branches.end(),
                                       [&](const Branch& one) { return one.next == goal; });
      if (branch != test->branches.end()) {
        heads_[test->place] = branch->head;
      } else if (test->otherwise == goal) {
        heads_[test->place] = untested_head(*test);
      } else {
        continue;
      }
      goal = *decision;
    }
  }

  /// Absent for an exception, since there is always another.
  std::optional<Head> untested_head(const Test& test) const {
    std::set<Head> tested;
    for (const Branch& branch : test.branches) tested.insert(branch.head);
    if (std::holds_alternative<ExceptionId>(*tested.begin())) return std::nullopt;
    if (const auto* known = std::get_if<ConstructorId>(&*tested.begin())) {
      const Tycon& tycon = program_.tycons[program_.constructors[*known].tycon];
      for (const ConstructorId constructor : std::get<Datatype>(tycon.definition).constructors) {
        if (!tested.contains(constructor)) return constructor;
      }
    }
    for (std::size_t attempt = 0;; ++attempt) {
      const Head literal = nth_literal(scalar_at(test.place), attempt);
      if (!tested.contains(literal)) return literal;
    }
  }

  static std::string nth_literal(std::optional<Scalar> scalar, std::size_t number) {
    if (!scalar) return std::string(number, 'a');
    if (scalar == Scalar::character) return std::string(1, static_cast<char>('a' + number));
    if (scalar == Scalar::int8) return std::to_string(static_cast<std::int8_t>(number));
    return std::to_string(number);
  }

  const Type& type_at(PlaceId place) const {
    return program_.types[program_.resolve(plan_.places[place].type)];
  }

  /// For a place that is compared with literals: absent for a string.
  std::optional<Scalar> scalar_at(PlaceId place) const {
    TypeId type = plan_.places[place].type;
    while (type.valid()) {
      const auto* constructed = std::get_if<Constructed>(&program_.types[program_.resolve(type)]);
      if (constructed == nullptr) break;
      const auto& definition = program_.tycons[constructed->tycon].definition;
      if (const auto* scalar = std::get_if<Scalar>(&definition)) return *scalar;
      const auto* abstract = std::get_if<Abstract>(&definition);
      if (abstract == nullptr) return std::nullopt;
      type = abstract->representation;
    }
    return Scalar::int64;
  }

  PlaceId child(PlaceId parent, const Head& key) const {
    const auto found = children_[parent].find(key);
    return found == children_[parent].end() ? PlaceId() : found->second;
  }

  Example example(PlaceId place) const {
    if (heads_[place]) return head_example(place, *heads_[place]);
    if (children_[place].empty()) return {};
    const PlaceId first = children_[place].begin()->second;
    if (plan_.places[first].step == Place::Step::field) return record_example(place);
    if (plan_.places[first].step == Place::Step::contents) return applied("ref", first);
    return {};
  }

  Example applied(const std::string& name, PlaceId argument) const {
    return {name + " " + example(argument).at(Tightness::atom), Tightness::application};
  }

  Example head_example(PlaceId place, const Head& head) const {
    const PlaceId argument = child(place, head);
    const auto named = [&](const auto& constructor) {
      return constructor.argument.valid() ? applied(constructor.name, argument)
                                          : Example{constructor.name};
    };
    return match(
        head, [&](ExceptionId exception) { return named(program_.exceptions[exception]); },
        [&](const std::string& literal) { return Example{literal_text(place, literal)}; },
        [&](ConstructorId constructor) {
          if (constructor == program_.builtins.nil) return Example{"[]"};
          if (constructor == program_.builtins.cons) return cons_example(argument);
          if (constructor == program_.builtins.evaluated && is_lazy(argument)) {
            return example(argument);
          }
          return named(program_.constructors[constructor]);
        });
  }

  /// The constructors of a lazy datatype are written without the `$` around them.
  bool is_lazy(PlaceId place) const {
    const auto* constructor = heads_[place] ? std::get_if<ConstructorId>(&*heads_[place]) : nullptr;
    return constructor != nullptr && program_.is_lazy(program_.constructors[*constructor].tycon);
  }

  Example cons_example(PlaceId pair) const {
    const Example head = example(child(pair, "1"));
    const Example tail = example(child(pair, "2"));
    if (tail.text == "[]") return {"[" + head.text + "]"};
    if (tail.tightness == Tightness::atom && tail.text.front() == '[') {
      return {"[" + head.text + ", " + tail.text.substr(1)};
    }
    return {head.at(Tightness::application) + " :: " + tail.text, Tightness::infix};
  }

  std::string literal_text(PlaceId place, std::string literal) const {
    const std::optional<Scalar> scalar = scalar_at(place);
    if (!scalar) return '"' + escaped(literal) + '"';
    if (scalar == Scalar::character) return "#\"" + escaped(literal) + '"';
    if (is_word(*scalar)) return "0w" + literal;
    std::replace(literal.begin(), literal.end(), '-', '~');
    return literal;
  }

  Example record_example(PlaceId place) const {
    const auto* record = std::get_if<RecordType>(&type_at(place));
    std::string text;
    if (record != nullptr && is_tuple(*record)) {
      for (const FieldType& field : record->fields) {
        text += (text.empty() ? "" : ", ") + example(child(place, field.label)).text;
      }
      return {"(" + text + ")"};
    }
    for (const auto& [label, field] : children_[place]) {
      text += (text.empty() ? "" : ", ") + std::get<std::string>(label);
      text += " = " + example(field).text;
    }
    const bool is_whole = record != nullptr && record->fields.size() == children_[place].size();
    return {"{" + text + (is_whole ? "}" : ", ...}")};
  }

  const Program& program_;
  const MatchPlan& plan_;
  IdMap<PlaceId, std::map<Head, PlaceId>> children_;
  IdMap<PlaceId, std::optional<Head>> heads_;
};

}  // namespace

MatchReport check_match(const Program& program, const std::vector<Rule>& rules) {
  const MatchPlan plan = plan_match(program, rules);
  MatchReport report;
  std::vector<bool> reached(rules.size());
  for (const DecisionId id : plan.order) {
    const Decision& decision = plan.decisions[id];
    if (const auto* success = std::get_if<Success>(&decision)) reached[success->rule] = true;
    if (plan.exact && std::holds_alternative<Failure>(decision)) {
      report.missing = ExampleWriter(program, plan).write(id, rules.front().patterns.size());
    }
  }
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    if (!reached[rule]) report.redundant.push_back(rule);
  }
  return report;
}

}  // namespace tenon::core
