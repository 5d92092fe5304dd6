#include "elaborate/types/types.hpp"

#include <algorithm>

#include "support/visit.hpp"

namespace tenon::elaborate {

namespace {

constexpr std::size_t size_allowance = 5'000'000;
constexpr std::size_t work_allowance = 300'000'000;
/// This also bounds the depth of each recursion over a type.
constexpr std::size_t largest_type = 300'000;

std::optional<TypePairs> side_by_side(const core::Arrow& one, const core::Arrow& other) {
  return TypePairs{{one.parameter, other.parameter}, {one.result, other.result}};
}

std::optional<TypePairs> side_by_side(const core::RecordType& one, const core::RecordType& other) {
  if (!same_labels(one, other)) return std::nullopt;
  TypePairs pairs;
  for (std::size_t index = 0; index < one.fields.size(); ++index) {
    pairs.emplace_back(one.fields[index].type, other.fields[index].type);
  }
  return pairs;
}

std::optional<TypePairs> side_by_side(const core::Constructed& one,
                                      const core::Constructed& other) {
  if (one.tycon != other.tycon) return std::nullopt;
  TypePairs pairs;
  for (std::size_t index = 0; index < one.arguments.size(); ++index) {
    pairs.emplace_back(one.arguments[index], other.arguments[index]);
  }
  return pairs;
}

std::optional<TypePairs> side_by_side(const auto& /*one*/, const auto& /*other*/) {
  return std::nullopt;
}

}  // namespace

Types::Types(core::Program& program)
    : program_(program),
      size_(size_allowance, "the program's functors, signatures and types expand too far", "nodes"),
      work_(work_allowance, "the program's types take too long to check", "steps") {
  error_ = add(core::Unknown{});
}

TypeId Types::add(core::Type type) {
  const auto* record = std::get_if<core::RecordType>(&type);
  size_.spend(1 + (record != nullptr ? record->fields.size() / 4 : 0));
  facts_.add({});
  visits_.emplace_back();
  return program_.types.add(std::move(type));
}

void Types::start_traversal() {
  ++traversal_;
  visited_ = 0;
}

void Types::count_visit() {
  work_.spend();
  if (++visited_ <= largest_type) return;
  throw LimitPassed{"a type in this declaration is too large",
                    "a type may have at most " + std::to_string(largest_type) + " distinct parts"};
}

TypeId Types::unknown(std::uint32_t level) {
  const TypeId type = add(core::Unknown{});
  facts_[type].level = level;
  facts_[type].horizon = static_cast<std::uint32_t>(program_.tycons.size());
  return type;
}

TypeId Types::overloaded(Overloading candidates, Span origin) {
  // It is never generalised, so it belongs to the outermost level.
  const TypeId type = unknown(0);
  facts_[type].overloading = candidates;
  facts_[type].origin = origin;
  new_overloaded_.push_back(type);
  return type;
}

TypeId Types::flexible(std::vector<core::FieldType> fields, std::uint32_t level, Span span) {
  const TypeId type = unknown(level);
  sort_fields(fields);
  facts_[type].flexible = flexibles_.add({type, span, std::move(fields)});
  facts_[type].origin = span;
  new_flexibles_.push_back(facts_[type].flexible);
  return type;
}

TypeId Types::parameter(std::string name, std::uint32_t level, Span origin) {
  const bool equality = name.starts_with("''");
  const TypeId type = add(core::Parameter{std::move(name)});
  facts_[type] = {.level = level, .equality = equality, .origin = origin};
  return type;
}

TypeId Types::constructed(TyconId tycon, std::vector<TypeId> arguments) {
  return add(core::Constructed{tycon, std::move(arguments)});
}

TypeId Types::record(std::vector<core::FieldType> fields) {
  sort_fields(fields);
  return add(core::RecordType{std::move(fields)});
}

TypeId Types::tuple(const std::vector<TypeId>& elements) {
  core::RecordType record;
  record.fields.reserve(elements.size());
  for (const TypeId element : elements) {
    record.fields.push_back({std::to_string(record.fields.size() + 1), element});
  }
  return add(std::move(record));
}

TypeId Types::arrow(TypeId parameter, TypeId result) {
  return add(core::Arrow{parameter, result});
}

TypeId Types::written_at(TypeId type, Span origin) {
  const TypeId link = add(core::Link{resolve(type)});
  facts_[link].origin = origin;
  return link;
}

TyconId Types::add_tycon(core::Tycon tycon, TyconFacts facts) {
  tycon.admits_equality = facts.equality != Equality::never;
  tycon_facts_.add(std::move(facts));
  return program_.tycons.add(std::move(tycon));
}

void Types::set_equality(TyconId tycon, Equality equality) {
  tycon_facts_[tycon].equality = equality;
  program_.tycons[tycon].admits_equality = equality != Equality::never;
}

TypeFunction Types::function_of(TyconId tycon) {
  const std::vector<TypeId>& parameters = program_.tycons[tycon].parameters;
  return {parameters, constructed(tycon, parameters)};
}

TyconId Types::tycon_of(const TypeFunction& function) {
  const auto* body = as<core::Constructed>(function.body);
  if (body == nullptr || facts(body->tycon).arity != function.parameters.size()) return {};
  for (std::size_t index = 0; index < function.parameters.size(); ++index) {
    if (resolve(body->arguments[index]) != function.parameters[index]) return {};
  }
  return body->tycon;
}

TypeId Types::last_link(TypeId type) {
  TypeId last = type;
  TypeId next = type;
  while (const auto* link = std::get_if<core::Link>(&program_.types[next])) {
    last = std::exchange(next, link->target);
  }
  // Shorten the path for the next time.
  while (type != last)
    type = std::exchange(std::get<core::Link>(program_.types[type]).target, last);
  return last;
}

TypeId Types::resolve(TypeId type) {
  if (!std::holds_alternative<core::Link>(program_.types[type])) return type;
  return std::get<core::Link>(program_.types[last_link(type)]).target;
}

FlexibleId Types::family_of(FlexibleId record) {
  FlexibleId head = record;
  while (flexibles_[head].parent.valid()) head = flexibles_[head].parent;
  while (record != head) record = std::exchange(flexibles_[record].parent, head);
  return head;
}

std::vector<TypeId> Types::parts(TypeId type) {
  start_traversal();
  std::vector<TypeId> found;
  const auto reach = [&](TypeId part) {
    part = resolve(part);
    if (std::exchange(visits_[part.index].traversal, traversal_) != traversal_) {
      count_visit();
      found.push_back(part);
    }
  };
  const auto reach_fields = [&](const std::vector<core::FieldType>& fields) {
    for (const core::FieldType& field : fields) reach(field.type);
  };
  reach(type);
  for (std::size_t next = 0; next < found.size(); ++next) {
    const TypeId part = found[next];
    match(
        program_.types[part],
        [&](const core::Unknown&) {
          if (facts(part).flexible.valid()) reach_fields(facts(facts(part).flexible).fields);
        },
        [&](const core::Constructed& node) {
          for (const TypeId argument : node.arguments) reach(argument);
        },
        [&](const core::RecordType& node) { reach_fields(node.fields); },
        [&](const core::Arrow& node) {
          reach(node.parameter);
          reach(node.result);
        },
        [](const auto&) {});
  }
  return found;
}

bool Types::has_unknown(TypeId type) {
  const std::vector<TypeId> all = parts(type);
  return std::any_of(all.begin(), all.end(),
                     [&](TypeId part) { return as<core::Unknown>(part) != nullptr; });
}

std::optional<TypePairs> Types::pair_children(TypeId left, TypeId right) {
  return std::visit([](const auto& one, const auto& other) { return side_by_side(one, other); },
                    program_.types[resolve(left)], program_.types[resolve(right)]);
}

TypeId Types::map_children(TypeId type, const std::function<TypeId(TypeId)>& change) {
  bool changed = false;
  const auto update = [&](TypeId& child) {
    const TypeId replacement = change(child);
    changed = changed || replacement != child;
    child = replacement;
  };
  core::Type node = program_.types[resolve(type)];
  match(
      node,
      [&](core::Constructed& constructed) {
        for (TypeId& argument : constructed.arguments) update(argument);
      },
      [&](core::RecordType& record) {
        for (core::FieldType& field : record.fields) update(field.type);
      },
      [&](core::Arrow& function) {
        update(function.parameter);
        update(function.result);
      },
      [](auto&) {});
  return changed ? add(std::move(node)) : type;
}

/// Copies as little of `type` as it must, and keeps its sharing.
TypeId Types::copy(TypeId type, const std::function<TypeId(TypeId)>& replace_generic) {
  const TypeId node = resolve(type);
  if (visits_[node.index].traversal != traversal_) {
    count_visit();
    const TypeId result =
        facts(node).level == generic_level
            ? replace_generic(node)
            : map_children(node, [&](TypeId child) { return copy(child, replace_generic); });
    visits_[node.index] = {traversal_, result};
  }
  const TypeId result = visits_[node.index].copy;
  return result == node ? type : result;
}

TypeId Types::apply(const TypeFunction& function, const std::vector<TypeId>& arguments) {
  if (arguments.empty()) return function.body;
  start_traversal();
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    visits_[function.parameters[index].index] = {traversal_, arguments[index]};
  }
  return copy(function.body, std::identity{});
}

TypeId Types::instantiate(TypeId scheme, std::uint32_t level, Span use) {
  start_traversal();
  return copy(scheme, [&](TypeId generic) { return instance_of(generic, level, use); });
}

TypeId Types::instance_of(TypeId generic, std::uint32_t level, Span use) {
  const TypeFacts& known = facts(generic);
  if (known.overloading != not_overloaded) return overloaded(known.overloading, use);
  TypeId instance;
  if (known.flexible.valid()) {
    std::vector<core::FieldType> fields = facts(known.flexible).fields;
    for (core::FieldType& field : fields) {
      field.type = copy(field.type, [&](TypeId inner) { return instance_of(inner, level, use); });
    }
    instance = flexible(std::move(fields), level, use);
    facts(facts(instance).flexible).parent = known.flexible;
  } else {
    instance = unknown(level);
  }
  facts(instance).equality = known.equality;
  facts(instance).insider = known.insider;
  facts(instance).origin = use;
  return instance;
}

std::vector<TypeId> Types::take_overloaded() {
  return std::exchange(new_overloaded_, {});
}

std::vector<FlexibleId> Types::take_flexibles() {
  return std::exchange(new_flexibles_, {});
}

void sort_fields(std::vector<core::FieldType>& fields) {
  std::stable_sort(fields.begin(), fields.end(), [](const auto& left, const auto& right) {
    return core::label_less(left.label, right.label);
  });
}

TypeId field_type(const std::vector<core::FieldType>& fields, const std::string& label) {
  const auto found = std::partition_point(fields.begin(), fields.end(), [&](const auto& field) {
    return core::label_less(field.label, label);
  });
  return found != fields.end() && found->label == label ? found->type : TypeId{};
}

bool same_labels(const core::RecordType& left, const core::RecordType& right) {
  return std::equal(left.fields.begin(), left.fields.end(), right.fields.begin(),
                    right.fields.end(),
                    [](const auto& one, const auto& other) { return one.label == other.label; });
}

}  // namespace tenon::elaborate
