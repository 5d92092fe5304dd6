#include "specialise/terms/patterns.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <span>

#include "core/match.hpp"
#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/literals.hpp"
#include "specialise/terms/suspensions.hpp"

namespace tenon::specialise {
namespace {

using core::Intrinsic;
using core::PlaceId;
using Step = core::Place::Step;

/// More strings or big integers than this are searched by halves, down to short chains.
constexpr std::size_t longest_chain = 200;
constexpr std::size_t short_chain = 16;

/// The parts of the subjects that have been read.
using Parts = std::map<PlaceId, Operand>;

/// One way of getting to a decision.
struct Path {
  sil::BlockId block;
  /// Shared among the paths that leave one test, since a copy for each would take square time.
  std::shared_ptr<Parts> parts;
  /// The argument of the constructor that the test found.
  Parts found{};

  void take_over_parts() {
    if (parts.use_count() > 1) parts = std::make_shared<Parts>(*parts);
    for (const auto& [place, operand] : found) (*parts)[place] = operand;
  }
};

/// Compares two integer literals.
bool is_smaller(const std::string& left, const std::string& right) {
  const bool negative = left.starts_with('-');
  if (negative != right.starts_with('-')) return negative;
  const auto magnitude = [](std::string_view digits) { return std::pair(digits.size(), digits); };
  return negative ? magnitude(right) < magnitude(left) : magnitude(left) < magnitude(right);
}

class Matcher {
 public:
  Matcher(Body& body, const std::vector<core::Rule>& rules)
      : body_(body),
        code_(body.code),
        context_(body.context),
        plan_(core::plan_compact_match(context_.source, rules)),
        paths_(plan_.decisions.size()) {}

  MatchOutcomes run(const std::vector<Operand>& subjects) {
    for (std::size_t index = 0; index < subjects.size(); ++index) {
      parts_->emplace(PlaceId(index), subjects[index]);
    }
    lead_to(plan_.order.front(), code_.leave().block);
    MatchOutcomes outcomes{std::vector<sil::BlockId>(plan_.variables.size())};
    std::map<std::size_t, core::DecisionId> successes;
    for (const core::DecisionId id : plan_.order) {
      if (const auto* success = std::get_if<core::Success>(&plan_.decisions[id])) {
        successes.emplace(success->rule, id);
        continue;
      }
      const auto* test = std::get_if<core::Test>(&plan_.decisions[id]);
      arrive_at(id);
      if (test != nullptr) {
        write_test(*test);
      } else {
        outcomes.failure = code_.leave().block;
      }
    }
    // In the order of the rules, so that a value takes the first name that the source gives it.
    for (const auto& [rule, id] : successes) {
      arrive_at(id);
      for (const core::PlacedVariable& variable : plan_.variables[rule]) bind(variable);
      outcomes.successes[rule] = code_.leave().block;
    }
    return outcomes;
  }

 private:
  Path& lead_to(core::DecisionId next, sil::BlockId block) {
    const core::Decision& decision = plan_.decisions[next];
    const bool goes_on = std::holds_alternative<core::Test>(decision);
    return paths_[next.index].emplace_back(Path{block, goes_on ? parts_ : parts_for(decision)});
  }

  /// What the end of a path needs: the parts that its rule's variables are in.
  std::shared_ptr<Parts> parts_for(const core::Decision& leaf) const {
    auto needed = std::make_shared<Parts>();
    const auto* success = std::get_if<core::Success>(&leaf);
    if (success == nullptr) return needed;
    std::set<PlaceId> seen;
    for (const core::PlacedVariable& variable : plan_.variables[success->rule]) {
      PlaceId place = variable.place;
      for (; place.valid() && seen.insert(place).second; place = plan_.places[place].parent) {
        if (const auto known = parts_->find(place); known != parts_->end()) needed->insert(*known);
      }
    }
    return needed;
  }

  void lead_to(core::DecisionId next, const Edges& edges) {
    for (const Edge& edge : edges) lead_to(next, edge.block);
  }

  /// Joins the paths to a decision. Of the parts that all of them have read, those that differ
  /// become parameters, unless they can be read again.
  void arrive_at(core::DecisionId decision) {
    std::vector<Path> paths = std::move(paths_[decision.index]);
    parts_ = nullptr;
    for (Path& path : paths) path.take_over_parts();
    if (paths.size() == 1) {
      parts_ = paths.front().parts;
      code_.join({Edge{paths.front().block}});
      return;
    }
    parts_ = std::make_shared<Parts>(*paths.front().parts);
    std::erase_if(*parts_, [&](const auto& part) { return !survives(part.first, paths); });
    Edges edges;
    for (const Path& path : paths) {
      Values& values = edges.emplace_back(Edge{path.block}).values;
      for (const auto& part : *parts_) {
        const Operand& operand = path.parts->at(part.first);
        if (operand.value.valid()) values.push_back(operand.value);
        values.insert(values.end(), operand.fields.begin(), operand.fields.end());
      }
    }
    const Values joined = code_.join(edges);
    auto next = joined.begin();
    for (auto& [place, operand] : *parts_) {
      if (operand.value.valid()) operand.value = *next++;
      for (sil::ValueId& field : operand.fields) field = *next++;
    }
  }

  bool survives(PlaceId place, const std::vector<Path>& paths) const {
    const bool is_argument = plan_.places[place].step == Step::argument;
    const sil::ValueId first = paths.front().parts->at(place).value;
    return std::all_of(paths.begin(), paths.end(), [&](const Path& path) {
      const auto found = path.parts->find(place);
      return found != path.parts->end() && (is_argument || found->second.value == first);
    });
  }

  const Operand& read(PlaceId id) {
    const auto known = parts_->find(id);
    if (known != parts_->end()) return known->second;
    const core::Place& place = plan_.places[id];
    const Operand& parent = read(place.parent);
    const Mono& type = context_.types[parent.type];
    if (place.step == Step::field) {
      return (*parts_)[id] =
                 body_.field(parent, type.position_of(std::get<std::string>(place.key)));
    }
    const sil::TypeId layout = context_.layouts.of(type.parts[0]);
    const sil::ValueId contents = code_.intrinsic(layout, Intrinsic::ref_get, {parent.value});
    return (*parts_)[id] = {type.parts[0], contents};
  }

  void bind(const core::PlacedVariable& variable) {
    const sil::ValueId value = body_.whole(read(variable.place));
    body_.scope.variables[variable.variable] = value;
    std::string& name = context_.target.values[value].name;
    if (name.empty() && context_.target.is_local(value)) {
      name = context_.source.variables[variable.variable].name;
    }
  }

  void write_test(const core::Test& test) {
    const Operand subject = read(test.place);
    if (context_.types.is(subject.type, context_.source.builtins.suspension)) {
      const core::Branch& branch = test.branches.front();
      (*parts_)[branch.argument] = force(body_, subject);
      lead_to(branch.next, code_.leave().block);
      return;
    }
    if (!std::holds_alternative<std::string>(test.branches.front().head)) {
      return write_match(test, subject);
    }
    const auto* scalar = context_.types.definition<core::Scalar>(subject.type);
    if (scalar == nullptr || *scalar == core::Scalar::intinf) return write_search(test, subject);
    write_switch(test, subject);
  }

  sil::ValueId literal(const core::Branch& branch, MonoId type) {
    return literal_value(body_, std::get<std::string>(branch.head), type);
  }

  void write_switch(const core::Test& test, const Operand& subject) {
    sil::Switch choice{};
    for (const core::Branch& branch : test.branches) {
      const sil::Value& constant = context_.target.values[literal(branch, subject.type)];
      const std::int64_t value = std::get<sil::IntegerConstant>(constant.form).value;
      choice.arms.push_back({value, lead_to(branch.next, code_.add_block()).block});
    }
    if (test.otherwise.valid()) {
      choice.otherwise = lead_to(test.otherwise, code_.add_block()).block;
    } else {
      choice.otherwise = choice.arms.back().target;
      choice.arms.pop_back();
    }
    code_.exit(std::move(choice), {subject.value});
  }

  void write_search(const core::Test& test, const Operand& subject) {
    std::vector<core::Branch> branches = test.branches;
    if (branches.size() <= longest_chain) return write_chain(branches, subject, test.otherwise);
    const bool numeric = context_.types.definition<core::Scalar>(subject.type) != nullptr;
    std::sort(branches.begin(), branches.end(), [&](const auto& left, const auto& right) {
      if (!numeric) return left.head < right.head;
      return is_smaller(std::get<std::string>(left.head), std::get<std::string>(right.head));
    });
    write_halves(branches, subject, test.otherwise);
  }

  void write_halves(std::span<const core::Branch> branches, const Operand& subject,
                    core::DecisionId otherwise) {
    if (branches.size() <= short_chain) return write_chain(branches, subject, otherwise);
    const std::size_t half = branches.size() / 2;
    Edges below;
    Edges rest;
    test_pair(Intrinsic::less, subject.value, literal(branches[half], subject.type),
              {&below, &rest});
    code_.join(below);
    write_halves(branches.first(half), subject, otherwise);
    code_.join(rest);
    write_halves(branches.subspan(half), subject, otherwise);
  }

  void write_chain(std::span<const core::Branch> branches, const Operand& subject,
                   core::DecisionId otherwise) {
    for (const core::Branch& branch : branches) {
      Edges equal;
      Edges unequal;
      const sil::ValueId wanted = literal(branch, subject.type);
      test_pair(Intrinsic::equal, subject.value, wanted, {&equal, &unequal});
      lead_to(branch.next, equal);
      code_.join(unequal);
    }
    lead_to(otherwise, code_.leave().block);
  }

  void test_pair(Intrinsic test, sil::ValueId left, sil::ValueId right, Destination destination) {
    code_.deliver(code_.intrinsic(context_.target.bool_type, test, {left, right}), destination);
  }

  void write_match(const core::Test& test, const Operand& subject) {
    const sil::BlockId start = code_.leave().block;
    sil::Match match;
    for (const core::Branch& branch : test.branches) {
      const auto* constructor = std::get_if<core::ConstructorId>(&branch.head);
      if (constructor != nullptr) {
        const Variant& variant = context_.layouts.variant(subject.type, *constructor);
        match.arms.push_back(add_arm(branch, variant));
      } else {
        match.arms.push_back(add_exception_arm(branch, test.otherwise));
      }
    }
    if (test.otherwise.valid()) match.otherwise = lead_to(test.otherwise, code_.add_block()).block;
    code_.enter(start);
    code_.exit(std::move(match), {subject.value});
  }

  sil::MatchArm add_arm(const core::Branch& branch, const Variant& variant) {
    const sil::MatchArm arm = code_.add_arm(variant.constructor);
    Parts& parts = lead_to(branch.next, arm.target).found;
    const Values& fields = code_.function()[arm.target].parameters;
    if (branch.argument.valid()) {
      parts[branch.argument] = variant.spread ? Operand{variant.argument, {}, fields}
                                              : Operand{variant.argument, fields.front()};
    }
    return arm;
  }

  sil::MatchArm add_exception_arm(const core::Branch& branch, core::DecisionId otherwise) {
    const ExceptionInstance& exception =
        find_exception(context_, body_.scope, std::get<core::ExceptionId>(branch.head));
    const sil::MatchArm arm = add_arm(branch, {exception.constructor, exception.argument});
    if (!exception.stamp.valid()) return arm;
    Edges same;
    Edges other;
    code_.enter(arm.target);
    test_pair(Intrinsic::identical, code_.block().parameters.back(), exception.stamp,
              {&same, &other});
    paths_[branch.next.index].back().block = same.front().block;
    lead_to(otherwise, other);
    return arm;
  }

  Body& body_;
  sil::Builder& code_;
  Specialisation& context_;
  core::MatchPlan plan_;
  /// By decision.
  std::vector<std::vector<Path>> paths_;
  std::shared_ptr<Parts> parts_ = std::make_shared<Parts>();
};

}  // namespace

MatchOutcomes match_patterns(Body& body, const std::vector<core::Rule>& rules,
                             const std::vector<Operand>& subjects) {
  return Matcher(body, rules).run(subjects);
}

}  // namespace tenon::specialise
