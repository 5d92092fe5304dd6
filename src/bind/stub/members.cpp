#include "bind/stub/members.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/stub/siblings.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

std::string path_into(const std::string& path, const Declaration& member) {
  return member.name.empty() ? path : path + member.name + '.';
}

/// What the struct around some members says about them.
struct Surroundings {
  /// ML is to call its function pointers, and so can never write it.
  bool calls_functions = false;
  /// Text that is too long for its array is shortened.
  bool cuts_text = false;
};

class MemberGuesser {
 public:
  MemberGuesser(Types& types, Notes& notes, Labels& labels, std::vector<Declaration> members,
                std::string path, Surroundings around)
      : types_(types),
        notes_(notes),
        labels_(labels),
        members_(std::move(members)),
        path_(std::move(path)),
        around_(around),
        guessed_(members_.size()) {}

  /// Pointers go first, since they take their lengths and contexts from among the others.
  std::vector<Member> guess() {
    for (const int round : {0, 1, 2}) {
      for (Index index = 0; index < members_.size(); ++index) {
        const CType& type = members_[index].type;
        const int own_round = type.points_to(Kind::function) ? 0 : type.is_address() ? 1 : 2;
        if (own_round == round && !members_.is_taken(index)) guess_one(index);
      }
    }
    std::vector<Member> all;
    for (const std::vector<Member>& each : guessed_)
      all.insert(all.end(), each.begin(), each.end());
    return all;
  }

 private:
  using Index = Siblings::Index;

  std::string path_of(Index index) const { return path_ + members_[index].name; }

  void guess_one(Index index) {
    members_.take(index);
    const CType& type = members_[index].type;
    if (type.points_to(Kind::function)) return guess_function(index);
    if (type.is(Kind::array)) return guess_array(index);
    if (type.is(Kind::pointer)) return guess_pointer(index);
    if (type.is(Kind::record) && type.name.empty()) return flatten(index);
    const std::optional<MlType> value = types_.value(type, members_[index].name);
    if (!value) return omit(index);
    add(index, *value, path_of(index));
  }

  void add(Index index, MlType type, const std::string& place, const std::string& marker = "") {
    const Declaration& member = members_[index];
    const bool is_pointer = member.type.is(Kind::pointer) && type.has_pointers;
    if (member.type.is_const) type.can_write = false;
    const std::string label = labels_.claim(path_of(index));
    guessed_[index].push_back({{label, std::move(type), place == label ? "" : place, marker},
                               member.comment,
                               is_pointer ? path_of(index) : ""});
  }

  void omit(Index index) { notes_.omissions.push_back("the member " + path_of(index)); }

  /// A struct without a name has no type of its own, so its members join the outer ones.
  void flatten(Index index) {
    const CRecord& inner = types_.header.records.at(members_[index].type.key);
    if (inner.is_union) {
      Words names;
      for (const Declaration& each : inner.members) names.push_back(each.name);
      notes_.omissions.push_back(fmt::format("the union of {}, since nothing says which is in use",
                                             join_words(names, ", ")));
      return;
    }
    guessed_[index] = MemberGuesser(types_, notes_, labels_, inner.members,
                                    path_into(path_, members_[index]), around_)
                          .guess();
  }

  void guess_function(Index index) {
    if (!around_.calls_functions) return omit(index);
    const std::optional<Index> context = context_parameter(*members_[index].type.inner)
                                             ? members_.take_context(index)
                                             : std::nullopt;
    const std::optional<MlType> callback = types_.callback(members_[index], context.has_value());
    if (!callback) return omit(index);
    if (context) {
      notes_.guesses.push_back(
          fmt::format("{} is the context of {}", path_of(*context), path_of(index)));
    }
    add(index, callback->wrapped("option"),
        path_of(index) + (context ? '(' + path_of(*context) + ')' : ""));
  }

  void guess_array(Index index) {
    const Declaration& member = members_[index];
    const CType& element = *member.type.inner;
    std::optional<MlType> type = types_.sequence(element, false);
    if (!type || member.type.size <= 0) return omit(index);
    const bool is_text = element.is(Kind::character);
    type->has_pointers = !is_text && types_.element(element, false)->has_pointers;
    const std::optional<Index> used = is_text ? std::nullopt : members_.take_count_in_use(index);
    if (used) {
      notes_.guesses.push_back(
          fmt::format("{} says how much of {} is in use", path_of(*used), path_of(index)));
    }
    const bool is_cut = is_text && (around_.cuts_text || says(member.comment, {"cut", "truncat"}));
    add(index, *type, path_of(index) + (used ? '[' + path_of(*used) + " of]" : "[]"),
        is_cut ? "cut" : "");
  }

  void guess_pointer(Index index) {
    const Declaration& member = members_[index];
    const CType& pointee = *member.type.inner;
    const bool is_context = is_untyped_pointer(member.type) &&
                            (names_context(member.name) || says(member.name, {"priv"}));
    if (const std::optional<MlType> handle = types_.handle(member.type)) {
      add(index, handle->wrapped("option"), path_of(index));
      guessed_[index].back().pointer.clear();
    } else if (pointee.is_volatile) {
      omit(index);
    } else if (!is_context && guess_sequence(index)) {
      return;
    } else if (pointee.is(Kind::character)) {
      const bool may_be_null = says(member.comment, {"null", "optional"}) || !pointee.is_const;
      add(index, may_be_null ? ml_string().wrapped("option") : ml_string(), path_of(index));
    } else if (const auto one = pointee.is(Kind::record) && !is_plural(member.name)
                                    ? types_.value(pointee, "")
                                    : std::nullopt) {
      notes_.guesses.push_back(path_of(index) + " points to one, or is NULL");
      add(index, one->wrapped("option"), path_of(index));
    } else if (pointee.is_const) {
      omit(index);
    } else {
      notes_.omissions.push_back("what " + path_of(index) + " points to");
      add(index, ml_pointer(), path_of(index));
    }
  }

  bool guess_sequence(Index index) {
    const bool is_link =
        members_[index].type.points_to(Kind::record) &&
        has_word(members_[index].name, {"next", "prev", "left", "right", "parent", "child", "head",
                                        "tail", "first", "last", "root"});
    if (is_link) return false;
    Siblings trial = members_;
    const std::optional<Index> length = trial.take_length(index);
    const auto type = length ? types_.sequence(*members_[index].type.inner, true) : std::nullopt;
    if (!type) return false;
    members_.take(*length);
    notes_.guesses.push_back(
        fmt::format("{} is the length of {}", path_of(*length), path_of(index)));
    add(index, *type, fmt::format("{}[{}]", path_of(index), path_of(*length)));
    return true;
  }

  Types& types_;
  Notes& notes_;
  Labels& labels_;
  Siblings members_;
  const std::string path_;
  const Surroundings around_;
  std::vector<std::vector<Member>> guessed_;
};

const Declaration* find_union(const CHeader& header, const CRecord& record) {
  const auto found = std::ranges::find_if(record.members, [&](const Declaration& each) {
    return each.type.is(Kind::record) && header.records.at(each.type.key).is_union;
  });
  return found != record.members.end() ? &*found : nullptr;
}

/// As `VALUE_INTEGER` selects `integer`, `as_int`, `int_value` or `i`. Higher is likelier.
int likeness(const std::string& enumerator, const std::string& member) {
  const Words kind = words_of(enumerator);
  int best = 0;
  for (const std::string& word : words_of(member)) {
    if (kind.empty()) break;
    const std::string& last = kind.back();
    if (word == last) return 3;
    if (last.starts_with(word) || word.starts_with(last))
      best = std::max(best, word.size() > 1 ? 2 : 1);
  }
  const bool is_empty = has_word(enumerator, {"null", "nil", "none", "true", "false", "void"});
  return is_empty ? 0 : best;
}

/// A constructor has one argument, so this is absent for a member that is several.
std::optional<Slot> guess_argument(Types& types, const Declaration& member,
                                   const std::string& path) {
  Labels labels;
  Notes notes;
  const std::vector<Member> guessed =
      MemberGuesser(types, notes, labels, {member}, path, {}).guess();
  if (guessed.size() != 1) return std::nullopt;
  Slot slot = guessed.front().slot;
  if (!slot.type.can_write || slot.type.is_ambiguous) return std::nullopt;
  if (slot.place.empty()) slot.place = slot.label;
  if (slot.type.name == "string option") slot.type = ml_string();
  return slot;
}

}  // namespace

std::vector<Member> guess_members(Types& types, const CType& record, Notes& notes) {
  const CRecord& source = types.header.records.at(record.key);
  const Usage usage = types.usage_of(record.key);
  const auto functions = std::ranges::count_if(
      source.members, [](const Declaration& each) { return each.type.points_to(Kind::function); });
  const bool is_linked = std::ranges::any_of(source.members, [&](const Declaration& each) {
    return each.type.is_address() && each.type.inner->key == record.key;
  });
  const bool is_written = usage.is_changed || usage.is_given_out || usage.is_passed_to_callback;
  const Surroundings around{
      .calls_functions = !is_linked && (!is_written || 2 * functions >= std::ssize(source.members)),
      .cuts_text = names_error(source.spelling) || says(source.comment, {" cut", "truncat"})};
  Labels labels;
  return MemberGuesser(types, notes, labels, source.members, "", around).guess();
}

const Declaration* find_tag(const CHeader& header, const CRecord& record) {
  if (record.members.size() != 2 || find_union(header, record) == nullptr) return nullptr;
  const auto found = std::ranges::find_if(
      record.members, [](const Declaration& each) { return each.type.is(Kind::enumeration); });
  return found != record.members.end() ? &*found : nullptr;
}

std::vector<std::optional<Slot>> guess_alternatives(Types& types, const CRecord& record,
                                                    Notes& notes) {
  const Declaration& holder = *find_union(types.header, record);
  const std::vector<Declaration>& members = types.header.records.at(holder.type.key).members;
  const CEnum& kinds = types.header.enums.at(find_tag(types.header, record)->type.key);
  const std::string path = path_into("", holder);
  std::vector<std::optional<Slot>> arguments;
  Words used;
  for (const CConstant& kind : kinds.constants) {
    const auto score = [&](const Declaration& each) { return likeness(kind.name, each.name); };
    auto best = std::ranges::max_element(members, {}, score);
    if (best != members.end() && score(*best) == 0) {
      // Where the names tell nothing, the order may.
      const bool is_parallel = members.size() == kinds.constants.size();
      best = is_parallel ? members.begin() + std::ssize(arguments) : members.end();
    }
    arguments.push_back(best != members.end() ? guess_argument(types, *best, path) : std::nullopt);
    if (arguments.back()) used.push_back(best->name);
  }
  for (const Declaration& member : members) {
    if (!contains(used, member.name)) notes.omissions.push_back("the member " + path + member.name);
  }
  return arguments;
}

}  // namespace tenon::bind::stub
