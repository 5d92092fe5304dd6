#include "bind/stub/types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/stub/callback.hpp"
#include "bind/stub/layout.hpp"
#include "bind/stub/members.hpp"
#include "bind/stub/siblings.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

/// A datatype cannot hold two of its constructors at once, as a set of flags must.
bool is_set_of_flags(const CEnum& source) {
  const auto is_bit = [](const CConstant& each) { return (each.value & (each.value - 1)) == 0; };
  return says(source.spelling, {"flag", "mask", "bits", "option", "perm"}) &&
         2 * std::ranges::count_if(source.constants, is_bit) > std::ssize(source.constants);
}

bool links_to_itself(const CRecord& record, const std::string& key) {
  return std::ranges::any_of(record.members, [&](const Declaration& member) {
    return member.type.is(Kind::pointer) && member.type.inner->key == key;
  });
}

/// Copying such a struct, with all that it points to, would never end.
bool links_backwards(const CRecord& record, const std::string& key) {
  return std::ranges::any_of(record.members, [&](const Declaration& member) {
    return member.type.is(Kind::pointer) && member.type.inner->key == key &&
           says(member.name, {"prev", "parent", "back", "last", "tail", "up", "owner", "root"});
  });
}

/// It ends in a flexible array, so no record can hold it.
bool has_open_end(const CRecord& record) {
  if (record.members.empty()) return false;
  const CType& last = record.members.back().type;
  return last.is(Kind::array) && last.size <= 1;
}

/// Such as `FILE`, whose members are the C library's own business.
bool is_private_to_system(const CRecord& record) {
  const auto is_private = [](const Declaration& each) { return each.name.starts_with('_'); };
  return record.is_foreign &&
         2 * std::ranges::count_if(record.members, is_private) >= std::ssize(record.members);
}

Words constructor_names(MlNames& names, const CEnum& source) {
  Words c_names;
  for (const CConstant& each : source.constants) c_names.push_back(each.name);
  return names.constructors(c_names);
}

/// For each enumerator, the first that has its value.
std::size_t first_equal(const CEnum& source, std::size_t index) {
  const auto& all = source.constants;
  return std::size_t(std::ranges::find(all, all[index].value, &CConstant::value) - all.begin());
}

std::string mapping(const std::string& heading, const std::string& opener, const Words& parts,
                    const std::string& closer) {
  return continued(heading, filled("    " + opener, parts, ",", closer, 5).substr(4), 4);
}

std::string struct_mapping(const std::string& name, const CType& type,
                           const std::vector<Member>& members) {
  Words parts;
  for (const Member& each : members) {
    parts.push_back(each.slot.type.is_ambiguous ? each.slot.in_clause() : each.slot.heading());
  }
  return mapping(fmt::format("  type {} = {}", name, quoted_c(type.name)), "{", parts, "}");
}

/// It has no name yet.
MlType record_of(const std::vector<Member>& members) {
  MlType whole{""};
  Words fields;
  for (const auto& [slot, comment, pointer] : members) {
    fields.push_back(slot.label + " : " + slot.type.structure);
    whole.can_write = whole.can_write && slot.type.can_write;
    whole.has_pointers = whole.has_pointers || slot.type.has_pointers;
  }
  std::ranges::sort(fields);
  whole.structure = '{' + join_words(fields, ", ") + '}';
  return whole;
}

}  // namespace

Types::Types(const CHeader& source, MlNames& names, Draft& draft)
    : header(source), names_(names), draft_(draft), usages_(survey(source)) {}

Usage Types::usage_of(const std::string& key) const {
  const auto found = usages_.find(key);
  return found != usages_.end() ? found->second : Usage();
}

Words Types::pointer_members(const std::string& key) const {
  const auto found = pointer_members_.find(key);
  return found != pointer_members_.end() ? found->second : Words();
}

std::optional<MlType> Types::value(const CType& type, const std::string& name) {
  if (type.is(Kind::enumeration)) return enumeration(type);
  if (type.is(Kind::record)) return record(type);
  const bool is_scalar = type.is(Kind::boolean) || type.is(Kind::character) ||
                         type.is(Kind::integer) || type.is(Kind::real);
  return is_scalar ? std::optional(ml_scalar(type, name)) : std::nullopt;
}

std::optional<MlType> Types::element(const CType& type, bool is_shared) {
  if (type.is_byte() || (type.is(Kind::nothing) && type.key.empty())) return MlType{"Word8.word"};
  if (type.is(Kind::pointer)) {
    if (type.points_to(Kind::character)) return ml_string();
    return is_untyped_pointer(type) ? ml_pointer() : handle(type);
  }
  if (type.is(Kind::record) || type.is(Kind::enumeration)) return value(type, "");
  // ML has nothing as wide as a `long double`.
  if (!value(type, "") || (is_shared && type.size > 8)) return std::nullopt;
  return is_shared ? ml_scalar_of_same_width(type) : ml_scalar(type, "");
}

std::optional<MlType> Types::sequence(const CType& element, bool is_shared) {
  if (element.is(Kind::character)) return ml_string();
  const std::optional<MlType> each = this->element(element, is_shared);
  if (!each) return std::nullopt;
  const bool is_number = !element.is(Kind::record) && !element.is(Kind::pointer);
  MlType whole = each->wrapped(is_number ? "vector" : "list");
  if (each->name == "Word8.word") whole.name = "Word8Vector.vector";
  return whole;
}

bool Types::is_handle(const CType& pointer) const {
  if (!pointer.is(Kind::pointer)) return false;
  const std::string& key = pointer.inner->key;
  const Usage usage = usage_of(key);
  if (pointer.inner->is(Kind::nothing)) return usage.is_given_out;
  if (!pointer.inner->is(Kind::record)) return false;
  const CRecord& record = header.records.at(key);
  if (record.is_foreign) return false;
  if (!record.is_complete) return usage.is_given_out || usage.is_passed_to_callback;
  const bool is_meant_opaque = record.spelling.empty() || says(record.comment, {"opaque"}) ||
                               (!usage.alias.empty() && usage.methods > 1);
  return usage.is_given_out && (is_meant_opaque || links_backwards(record, key) ||
                                (usage.has_destructor && has_open_end(record)));
}

std::optional<MlType> Types::handle(const CType& pointer) {
  if (!is_handle(pointer)) return std::nullopt;
  const std::string& key = pointer.inner->key;
  if (const auto found = known_.find("*" + key); found != known_.end()) return found->second;
  const std::string alias = usage_of(key).alias;
  const std::string& pointee = pointer.inner->name;
  const bool has_only_alias = pointee.empty() || pointer.alias == key;
  const std::string spelling = has_only_alias ? pointer.alias : pointee + " *";
  const std::string c_name = has_only_alias ? pointer.alias : alias.empty() ? pointee : alias;
  const std::string name = names_.type(c_name);
  Item item{.c_name = c_name,
            .clause = fmt::format("  type {} = {}", name, quoted_c(spelling)),
            .ml = fmt::format("datatype {} = {} of unit  (* Give it its state. *)", name,
                              names_.constructors({name}).front())};
  if (pointer.inner->is(Kind::record)) {
    const CRecord& record = header.records.at(key);
    item.comment = record.comment;
    if (record.is_complete) {
      item.notes.omissions = {"the struct's members: this is a handle, so C must not read them"};
    }
  }
  unfreed_[key] = draft_.plain_types.size();
  draft_.plain_types.push_back(std::move(item));
  return known_["*" + key] = MlType{name};
}

bool Types::free_handle_with(const CType& pointer, const std::string& function) {
  if (!handle(pointer) || pointer.inner->is_const) return false;
  const auto found = unfreed_.find(pointer.inner->key);
  if (found == unfreed_.end()) return false;
  Item& item = draft_.plain_types[found->second];
  item.clause = continued(item.clause, "freed " + quoted_c(function), 4);
  item.notes.guesses.push_back(function + " only lets go of the value");
  unfreed_.erase(found);
  return true;
}

std::optional<MlType> Types::enumeration(const CType& type) {
  const CEnum& source = header.enums.at(type.key);
  if (source.constants.empty() || is_set_of_flags(source)) return MlType{"Word32.word"};
  if (const auto found = known_.find(type.key); found != known_.end()) return found->second;
  const std::string c_name = type.name.empty() ? "kind" : type.name;
  const std::string name = names_.type(c_name);
  const Words constructors = constructor_names(names_, source);
  Words pairs;
  std::vector<Part> parts;
  for (std::size_t index = 0; index < constructors.size(); ++index) {
    const std::size_t first = first_equal(source, index);
    pairs.push_back(constructors[first] + ' ' + quoted_c(source.constants[index].name));
    if (first == index) parts.push_back({constructors[index], source.constants[index].comment});
  }
  const std::string heading =
      fmt::format("  datatype {} = {}", name, quoted_c(type.name.empty() ? "int" : type.name));
  draft_.plain_types.push_back({c_name,
                                source.comment,
                                {},
                                mapping(heading, "(", pairs, ")"),
                                datatype_text("datatype " + name, parts)});
  return known_[type.key] = MlType{name};
}

std::optional<MlType> Types::record(const CType& type) {
  if (const auto found = known_.find(type.key); found != known_.end()) return found->second;
  known_[type.key] = std::nullopt;
  const CRecord& source = header.records.at(type.key);
  if (source.spelling.empty() || source.is_union || is_private_to_system(source)) return {};
  if (find_tag(header, source) != nullptr) return tagged_union(type);
  const bool is_linked = links_to_itself(source, type.key) && !links_backwards(source, type.key);
  return known_[type.key] = is_linked ? linked_record(type) : plain_record(type);
}

std::vector<Member> Types::members_of(const CType& type, Notes& notes) {
  std::vector<Member> members = guess_members(*this, type, notes);
  for (const Member& member : members) {
    if (!member.pointer.empty()) pointer_members_[type.key].push_back(member.pointer);
  }
  return members;
}

std::optional<MlType> Types::plain_record(const CType& type) {
  const CRecord& source = header.records.at(type.key);
  Item item{.c_name = source.spelling, .comment = source.comment};
  const std::vector<Member> members = members_of(type, item.notes);
  if (members.empty()) return std::nullopt;
  MlType whole = record_of(members);
  whole.is_ambiguous = !structures_.insert(whole.structure).second;
  whole.name = whole.is_ambiguous ? names_.exact_type(type.name) : names_.type(type.name);
  std::vector<Part> fields;
  for (const Member& member : members) fields.push_back({member.slot.in_ml(), member.comment});
  item.clause = struct_mapping(whole.name, type, members);
  item.ml = record_text("type " + whole.name + " =", fields);
  draft_.abbreviations.push_back(std::move(item));
  return whole;
}

std::optional<MlType> Types::linked_record(const CType& type) {
  const CRecord& source = header.records.at(type.key);
  MlType whole{.name = names_.type(type.name), .has_pointers = true};
  known_[type.key] = whole;
  Item item{.c_name = source.spelling, .comment = source.comment};
  item.notes.guesses = {"its links form no cycle"};
  const std::vector<Member> members = members_of(type, item.notes);
  if (members.empty()) return std::nullopt;
  whole.can_write = record_of(members).can_write;
  std::vector<Part> fields;
  for (const auto& [slot, comment, pointer] : members) {
    fields.push_back({slot.label + " : " + slot.type.structure, comment});
  }
  item.clause = struct_mapping(whole.name, type, members);
  item.ml =
      record_text(fmt::format("{} {} = {} of", draft_.recursive_types.empty() ? "datatype" : "and",
                              whole.name, names_.constructors({whole.name}).front()),
                  fields);
  draft_.recursive_types.push_back(std::move(item));
  return whole;
}

std::optional<MlType> Types::tagged_union(const CType& type) {
  const CRecord& source = header.records.at(type.key);
  const Declaration& tag = *find_tag(header, source);
  const CEnum& kinds = header.enums.at(tag.type.key);
  // It is known from here on, because it may hold itself.
  const MlType whole{.name = names_.type(type.name), .has_pointers = true};
  known_[type.key] = whole;
  tags_.insert(tag.type.key);
  Item item{.c_name = source.spelling, .comment = source.comment};
  item.notes.guesses = {tag.name + " says which member of the union is in use"};
  const Words constructors = constructor_names(names_, kinds);
  const std::vector<std::optional<Slot>> arguments = guess_alternatives(*this, source, item.notes);
  Words in_clause;
  std::vector<Part> parts;
  for (std::size_t index = 0; index < constructors.size(); ++index) {
    if (first_equal(kinds, index) != index) continue;
    in_clause.push_back(constructors[index] + ' ' + quoted_c(kinds.constants[index].name));
    parts.push_back({constructors[index], kinds.constants[index].comment});
    if (!arguments[index]) continue;
    in_clause.back() += " of " + quoted_c(arguments[index]->place);
    // The abbreviations come later, since they may mention this datatype.
    parts.back().text += " of " + arguments[index]->type.structure;
  }
  const std::string heading =
      fmt::format("  datatype {} = {} tag {}", whole.name, quoted_c(type.name), quoted_c(tag.name));
  item.clause = mapping(heading, "(", in_clause, ")");
  item.ml =
      datatype_text((draft_.recursive_types.empty() ? "datatype " : "and ") + whole.name, parts);
  draft_.recursive_types.push_back(std::move(item));
  return whole;
}

std::optional<MlType> Types::callback(const Declaration& pointer, bool has_context) {
  const CType& function = *pointer.type.inner;
  const std::string key = pointer.type.alias + declare(function) + (has_context ? " data" : "");
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  const std::string& alias = pointer.type.alias.empty() ? function.alias : pointer.type.alias;
  const std::string c_name = alias.empty() ? pointer.name : alias;
  Item item{.c_name = c_name};
  const std::optional<Callback> guess = guess_callback(*this, function, has_context, item.notes);
  if (!guess) return known_[key] = std::nullopt;
  const std::string name = names_.type(c_name.empty() ? "function" : c_name);
  if (const auto found = header.typedef_comments.find(alias);
      found != header.typedef_comments.end()) {
    item.comment = found->second;
  }
  item.clause = guess->in_clause(name);
  item.ml = guess->in_ml(name);
  draft_.abbreviations.push_back(std::move(item));
  return known_[key] = MlType{name, guess->structure(), false, false, true};
}

}  // namespace tenon::bind::stub
