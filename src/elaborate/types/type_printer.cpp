#include "elaborate/types/type_printer.hpp"

#include <fmt/core.h>

#include "elaborate/names.hpp"
#include "elaborate/phrases/laziness.hpp"

namespace tenon::elaborate {
namespace {

constexpr std::size_t most_nodes_shown = 200;

std::string stressed(const std::string& text) {
  return stress_begin + text + stress_end;
}

/// A literal's class goes by the name of its default type.
bool is_literal_class(Overloading set) {
  return set == int_class || set == word_class || set == real_class;
}

std::string describe_class(Overloading set) {
  constexpr std::pair<Overloading, const char*> classes[] = {{int_class, "an int"},
                                                             {word_class, "a word"},
                                                             {real_class, "a real"},
                                                             {text_class, "a char or a string"}};
  std::string text;
  for (const auto& [members, name] : classes) {
    if ((set & members) == 0) continue;
    set &= static_cast<Overloading>(~members);
    if (!text.empty()) text += set == 0 && members != text_class ? " or " : ", ";
    text += name;
  }
  return text;
}

}  // namespace

TypePrinter::TypePrinter(Elaboration& context, const Environment& scope,
                         const std::vector<TypeId>& subjects)
    : context_(context), types_(context.types), scope_(scope) {
  for (const TypeId subject : subjects) {
    for (const TypeId part : types_.parts(subject)) {
      if (const auto* parameter = types_.as<core::Parameter>(part)) {
        taken_names_.insert(parameter->name);
      }
    }
  }
}

std::string TypePrinter::show(TypeId type) {
  return contrast(type, {});
}

std::string TypePrinter::describe(TypeId type) {
  const Overloading set = types_.facts(types_.resolve(type)).overloading;
  return set == not_overloaded || is_literal_class(set) ? backquoted(show(type))
                                                        : describe_class(set);
}

std::string TypePrinter::contrast(TypeId type, TypeId other, TypeId culprit) {
  culprit_ = culprit.valid() ? types_.resolve(culprit) : culprit;
  budget_ = most_nodes_shown;
  return write(type, other, Precedence::arrow);
}

std::string TypePrinter::write(TypeId type, TypeId other, Precedence place) {
  type = types_.resolve(type);
  if (!stressing_ && (type == culprit_ || (other.valid() && heads_differ(type, other)))) {
    const Override inside(stressing_, true);
    return stressed(write_form(type, {}, place));
  }
  if (budget_ == 0) return "_";
  --budget_;
  return write_form(type, other, place);
}

std::string TypePrinter::write_form(TypeId type, TypeId other, Precedence place) {
  if (const auto* function = types_.as<core::Arrow>(type)) {
    const auto* peer = other.valid() ? types_.as<core::Arrow>(other) : nullptr;
    const core::Arrow against = peer != nullptr ? *peer : core::Arrow{};
    std::string text = write(function->parameter, against.parameter, Precedence::tuple);
    text += " -> " + write(function->result, against.result, Precedence::arrow);
    return place == Precedence::arrow ? text : "(" + text + ")";
  }
  if (const auto* record = types_.as<core::RecordType>(type)) {
    if (record->fields.empty()) return "unit";
    if (!is_tuple(*record)) return "{" + write_fields(record->fields, other) + "}";
    const std::string text = write_tuple(*record, other);
    return place == Precedence::application ? "(" + text + ")" : text;
  }
  if (const auto* lazy = lazy_datatype_of(context_, type)) {
    const bool comparable = other.valid() && lazy_datatype_of(context_, other) != nullptr;
    const TypeId peer = comparable ? suspended_type(context_, other) : TypeId{};
    return declared_type_name(write_constructed(*lazy, peer));
  }
  if (const auto* node = types_.as<core::Constructed>(type)) return write_constructed(*node, other);
  return types_.as<core::Unknown>(type) != nullptr ? write_unknown(type, other)
                                                   : variable_name(type);
}

std::string TypePrinter::write_unknown(TypeId type, TypeId other) {
  if (type == types_.error()) return "_";
  if (const auto* fields = fields_of(type)) {
    return "{" + write_fields(*fields, other) + (fields->empty() ? "...}" : ", ...}");
  }
  const Overloading set = types_.facts(type).overloading;
  if (!is_literal_class(set)) return variable_name(type);
  return tycon_name(default_of(context_.program, set));
}

std::string TypePrinter::write_constructed(const core::Constructed& node, TypeId other) {
  const auto* peer = other.valid() ? types_.as<core::Constructed>(other) : nullptr;
  const bool comparable = peer != nullptr && peer->tycon == node.tycon;
  const std::size_t arity = types_.facts(node.tycon).arity;
  std::string text;
  for (std::size_t index = 0; index < arity; ++index) {
    if (index > 0) text += ", ";
    text += write(node.arguments[index], comparable ? peer->arguments[index] : TypeId{},
                  arity == 1 ? Precedence::application : Precedence::arrow);
  }
  if (arity > 1) text = "(" + text + ")";
  return (arity == 0 ? "" : text + " ") + tycon_name(node.tycon);
}

std::string TypePrinter::write_tuple(const core::RecordType& record, TypeId other) {
  const auto* peers = fields_of(other);
  std::string text;
  for (const core::FieldType& field : record.fields) {
    if (!text.empty()) text += " * ";
    const TypeId peer = peers != nullptr ? field_type(*peers, field.label) : TypeId{};
    text += write(field.type, peer, Precedence::application);
  }
  return text;
}

std::string TypePrinter::write_fields(const std::vector<core::FieldType>& fields, TypeId other) {
  const auto* peers = fields_of(other);
  const bool peers_are_all = peers != nullptr && types_.as<core::RecordType>(other) != nullptr;
  std::string text;
  for (const core::FieldType& field : fields) {
    if (!text.empty()) text += ", ";
    const TypeId peer = peers != nullptr ? field_type(*peers, field.label) : TypeId{};
    text += peers_are_all && !peer.valid() ? stressed(field.label) : field.label;
    text += " : " + write(field.type, peer, Precedence::arrow);
  }
  return text;
}

/// The known fields of a record or of a flexible record.
const std::vector<core::FieldType>* TypePrinter::fields_of(TypeId type) {
  if (!type.valid()) return nullptr;
  if (const auto* record = types_.as<core::RecordType>(type)) return &record->fields;
  const FlexibleId flexible = types_.facts(types_.resolve(type)).flexible;
  return flexible.valid() ? &types_.facts(flexible).fields : nullptr;
}

bool TypePrinter::may_become(TypeId unknown, TypeId type) {
  const TypeFacts& facts = types_.facts(unknown);
  const TypeFacts& others = types_.facts(type);
  const bool is_free = types_.as<core::Unknown>(type) != nullptr && !others.flexible.valid() &&
                       others.overloading == not_overloaded;
  if (is_free) return true;
  if (facts.flexible.valid()) return fields_of(type) != nullptr;
  if (facts.overloading == not_overloaded) return true;
  const auto* node = types_.as<core::Constructed>(type);
  const Overloading offered =
      node != nullptr ? types_.facts(node->tycon).overloading : others.overloading;
  return (facts.overloading & offered) != 0;
}

bool TypePrinter::heads_differ(TypeId type, TypeId other) {
  other = types_.resolve(other);
  if (type == other) return false;
  if (types_.as<core::Unknown>(type) != nullptr) return !may_become(type, other);
  if (types_.as<core::Unknown>(other) != nullptr) return !may_become(other, type);
  if (const auto* node = types_.as<core::Constructed>(type)) {
    const auto* peer = types_.as<core::Constructed>(other);
    return peer == nullptr || peer->tycon != node->tycon;
  }
  if (const auto* record = types_.as<core::RecordType>(type)) {
    // Between records with named fields, the labels that differ are stressed instead.
    const auto* peer = types_.as<core::RecordType>(other);
    return peer == nullptr ||
           (!same_labels(*record, *peer) && (is_tuple(*record) || is_tuple(*peer)));
  }
  return types_.as<core::Arrow>(type) == nullptr || types_.as<core::Arrow>(other) == nullptr;
}

const std::string& TypePrinter::variable_name(TypeId type) {
  constexpr std::size_t letters = 26;
  std::string& name = variable_names_[type];
  if (!name.empty()) return name;
  shown_variables_.push_back(type);
  if (const auto* parameter = types_.as<core::Parameter>(type)) name = parameter->name;
  while (name.empty()) {
    const std::size_t number = invented_names_++;
    std::string plain = {'\'', static_cast<char>('a' + number % letters)};
    if (number >= letters) plain += std::to_string(number / letters);
    if (taken_names_.contains(plain) || taken_names_.contains("'" + plain)) continue;
    name = types_.facts(type).equality ? "'" + plain : plain;
  }
  return name;
}

const std::string& TypePrinter::tycon_name(TyconId tycon) {
  std::string& name = tycon_names_[tycon];
  if (name.empty()) {
    name = find_tycon_name(tycon);
    shown_tycons_.push_back(tycon);
  }
  return name;
}

/// The shortest end of the tycon's path that names it here; else the same in another structure.
std::string TypePrinter::find_tycon_name(TyconId tycon) {
  const std::string& path = types_.facts(tycon).path;
  for (std::size_t dot = path.rfind('.'); dot != std::string::npos;
       dot = path.rfind('.', dot - 1)) {
    if (names_tycon(path.substr(dot + 1), tycon)) return path.substr(dot + 1);
  }
  const bool is_scalar = types_.facts(tycon).overloading != not_overloaded;
  if (is_scalar || names_tycon(path, tycon)) return path;
  const std::string last = path.substr(path.rfind('.') + 1);
  for (const auto* structure : scope_.structures.entries()) {
    if (names_tycon(structure->name + "." + last, tycon)) return structure->name + "." + last;
  }
  return path;
}

bool TypePrinter::names_tycon(std::string_view path, TyconId tycon) {
  const Environment* inner = &scope_;
  for (std::size_t dot = path.find('.'); dot != std::string_view::npos; dot = path.find('.')) {
    const Structure* structure = inner->structures.find(path.substr(0, dot));
    if (structure == nullptr) return false;
    inner = &structure->members;
    path.remove_prefix(dot + 1);
  }
  const TypeStructure* named = inner->types.find(path);
  return named != nullptr && types_.tycon_of(named->function) == tycon;
}

void TypePrinter::explain(Diagnostic& diagnostic) {
  for (const TypeId variable : shown_variables_) {
    const Overloading set = types_.facts(variable).overloading;
    if (set == not_overloaded) continue;
    diagnostic.note(fmt::format("`{}` must be {}", variable_names_[variable], describe_class(set)));
  }
  std::unordered_map<std::string, TyconId> first_of_name;
  for (const TyconId tycon : shown_tycons_) {
    const std::string& name = tycon_names_[tycon];
    const auto [first, is_new] = first_of_name.emplace(name, tycon);
    if (is_new) continue;
    diagnostic.note(fmt::format("two different types are called `{}`", name));
    label_user_code(context_, diagnostic, context_.program.tycons[first->second].span,
                    fmt::format("one `{}` is declared here", name));
    label_user_code(context_, diagnostic, context_.program.tycons[tycon].span,
                    fmt::format("another `{}` is declared here", name));
  }
}

std::string quoted_type(Elaboration& context, const Environment& scope, TypeId type) {
  return backquoted(TypePrinter(context, scope, {type}).show(type));
}

}  // namespace tenon::elaborate
