#include "elaborate/boundary/public_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/mappings.hpp"
#include "elaborate/names.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/unify.hpp"

namespace tenon::elaborate {
namespace {

using PublicKind = core::PublicType::Kind;

/// A datatype that is not regular reaches ever larger instances of itself. Past this many on one
/// path, they are opaque.
constexpr std::ptrdiff_t most_nested_instances = 3;

/// A type that takes more letters to write is named after its place instead.
constexpr std::size_t longest_type_word = 24;

/// One that takes more than this gets no comment, since the declaration says as much.
constexpr std::size_t longest_described_type = 72;

/// `Word8.word vector` becomes `word8_vector`.
std::string word_for_type(std::string shown) {
  shown += ' ';
  for (const std::string_view ending : {".int ", ".word ", ".real ", ".t "}) {
    const std::size_t at = shown.find(ending);
    if (at != std::string::npos) shown.erase(at, ending.size() - 1);
  }
  return in_snake_case(shown);
}

std::string pointer_to_const(const std::string& type) {
  return type.ends_with('*') ? type + "const *" : "const " + type + " *";
}

core::Member member_at(const std::string& label, const std::string& name, core::CrossingId id,
                       Span span) {
  return {label, {.span = span, .value = {name}}, id};
}

}  // namespace

Reach Reach::within(const std::string& word) const {
  return {span, owner, role + '_' + (word.empty() ? "field" : word), path};
}

std::string word_for(const core::Constructor& constructor, std::size_t position) {
  const std::string word = in_snake_case(constructor.name);
  return word.empty() ? "case" + std::to_string(position + 1) : word;
}

PublicTypeChooser::PublicTypeChooser(Elaboration& context, const Environment& scope,
                                     core::ExportClause& clause)
    : context_(context),
      program_(context.program),
      scope_(scope),
      clause_(clause),
      is_ada_(context.name_rules.ada_name != nullptr),
      names_(context.name_rules) {
  clause.public_types.origin =
      program_.templates.add({.name = "interface", .span = clause.span, .is_ada = is_ada_});
}

std::string PublicTypeChooser::shown(TypeId type) {
  return TypePrinter(context_, scope_, {type}).show(type);
}

std::string PublicTypeChooser::description(TypeId type, const std::string& name) {
  const std::string text = shown(type);
  return text == name || text.size() > longest_described_type ? "" : text;
}

// These types have no unknowns, so unification is a mere comparison.

const PublicTypeChooser::Named* PublicTypeChooser::find_named(TypeId type) {
  const auto is_same = [&](const Named& each) {
    return !unify(context_.types, each.type, type, {});
  };
  const auto found = std::ranges::find_if(named_, is_same);
  return found != named_.end() ? &*found : nullptr;
}

core::CrossingId PublicTypeChooser::crossing(TypeId type, const Reach& reach) {
  for (const auto& [known, id] : chosen_) {
    if (!unify(context_.types, known, type, {})) return id;
  }
  const Named* named = find_named(type);
  const core::CrossingId id = named != nullptr ? declare(*named) : choose(type, reach);
  chosen_.emplace_back(type, id);
  return id;
}

void PublicTypeChooser::name(TypeId type, const std::string& c_name, Span span,
                             const syntax::RichExport* rich) {
  named_.push_back({type, c_name, span, rich});
}

void PublicTypeChooser::declare_named() {
  for (const Named& named : named_) crossing(named.type, {});
}

/// Null unless the user may see its constructors.
const core::Datatype* PublicTypeChooser::datatype_of(TypeId type) {
  const auto* node = context_.types.as<core::Constructed>(type);
  if (node == nullptr || node->tycon == program_.builtins.suspension) return nullptr;
  const auto* data = std::get_if<core::Datatype>(&program_.tycons[node->tycon].definition);
  const bool is_open = data != nullptr && !data->lazy && !context_.types.facts(node->tycon).sealed;
  return is_open ? data : nullptr;
}

/// Absent unless the type is a list, a vector, an array or a ref.
TypeId PublicTypeChooser::element_of(TypeId type) {
  const core::Builtins& builtins = program_.builtins;
  const auto* node = context_.types.as<core::Constructed>(reveal(context_, type));
  if (node == nullptr) return {};
  const bool holds = node->tycon == builtins.list || node->tycon == builtins.vector ||
                     node->tycon == builtins.array || node->tycon == builtins.ref;
  return holds ? node->arguments.front() : TypeId();
}

bool PublicTypeChooser::is_opaque(TypeId type) {
  return datatype_of(type) == nullptr && !element_of(type).valid();
}

core::CrossingId PublicTypeChooser::declare(const Named& named) {
  const std::string stem = stem_of_type(named.name);
  const Reach reach{named.span, stem, stem};
  const TypeId type = named.type;
  if (named.rich == nullptr) return add_handle(type, named.name, reach);
  const auto refuse = [&](const char* wanted) {
    context_
        .error(context_.ast[named.rich->type].span,
               fmt::format("the type `{}` is not {}", shown(type), wanted))
        .help("export it with `type`, as a handle that the host cannot look into");
    return program_.crossings.add({CrossingForm::scalar, type});
  };
  if (named.rich->kind == syntax::RichExport::Kind::datatype) {
    if (is_opaque(type)) return refuse("a datatype whose constructors are visible");
    return add_open(type, named.name, reach);
  }
  const auto* record = context_.types.as<core::RecordType>(type);
  if (record != nullptr && !record->fields.empty()) {
    return add_record(type, named.name, reach, named.rich->members);
  }
  const auto* node = context_.types.as<core::Constructed>(reveal(context_, type));
  const core::Builtins& builtins = program_.builtins;
  const bool is_counted =
      node != nullptr && (node->tycon == builtins.string || node->tycon == builtins.vector ||
                          node->tycon == builtins.list);
  if (!named.rich->members.empty()) return refuse("a record");
  if (!is_counted) return refuse("a record, a string, a vector or a list");
  return add_counted(type, named.name, reach);
}

core::CrossingId PublicTypeChooser::choose(TypeId type, const Reach& reach) {
  if (const core::CrossingId id = plain(type); id.valid()) {
    const bool is_scalar = program_.crossings[id].form == CrossingForm::scalar;
    return is_scalar || !is_ada_ ? id : refuse_for_ada(type, reach.span);
  }
  const auto* record = context_.types.as<core::RecordType>(type);
  if (record != nullptr && !record->fields.empty()) {
    return add_record(type, names_.claim(reach.role), reach, {});
  }
  const auto* node = context_.types.as<core::Constructed>(type);
  if (node != nullptr && node->tycon == program_.builtins.option) return add_option(type, reach);
  const std::string name = names_.claim(name_for(type, reach));
  const bool is_open =
      !is_opaque(type) && std::ranges::count(reach.path, node->tycon) < most_nested_instances;
  return is_open ? add_open(type, name, reach) : add_handle(type, name, reach);
}

/// Absent unless C has a type for it already.
core::CrossingId PublicTypeChooser::plain(TypeId type) {
  const auto* node = context_.types.as<core::Constructed>(reveal(context_, type));
  if (node == nullptr) return {};
  if (node->tycon == program_.builtins.string) {
    return program_.crossings.add({CrossingForm::string, type});
  }
  if (crossing_of(context_, type) != Crossing::direct) return {};
  const auto* foreign = std::get_if<core::ForeignType>(&program_.tycons[node->tycon].definition);
  if (foreign == nullptr) return program_.crossings.add({CrossingForm::scalar, type});
  const bool is_simple = foreign->spelling.text.find_first_of("([") == std::string::npos;
  if (!is_simple || !foreign->finaliser.text.empty()) return {};
  clause_.public_types.needed.push_back(foreign->origin);
  return program_.crossings.add({CrossingForm::foreign, type, foreign->spelling});
}

/// A container is named after its elements, where the header has a name for those.
std::string PublicTypeChooser::name_for(TypeId type, const Reach& reach) {
  if (const TypeId element = element_of(type); element.valid()) {
    const TyconId tycon = context_.types.as<core::Constructed>(reveal(context_, type))->tycon;
    const std::string ending = '_' + program_.tycons[tycon].name;
    if (context_.types.as<core::RecordType>(element) != nullptr && !is_named(element)) {
      return reach.role + ending;
    }
    const core::Crossing& inner = program_.crossings[crossing(element, reach.within("item"))];
    const bool has_name = inner.form == CrossingForm::handle ||
                          inner.form == CrossingForm::record || inner.form == CrossingForm::variant;
    if (has_name) return stem_of_type(inner.spelling.text) + ending;
  }
  const std::string word = word_for_type(shown(type));
  const bool is_fit = context_.types.as<core::Constructed>(type) != nullptr && !word.empty() &&
                      word.size() <= longest_type_word;
  return is_fit ? reach.owner + '_' + word : reach.role;
}

core::CrossingId PublicTypeChooser::refuse_for_ada(TypeId type, Span span) {
  context_.error(span, fmt::format("the type `{}` cannot cross to Ada in this way", shown(type)))
      .note("Ada gets datatypes of constants, and records of those and of scalars")
      .help("export the type that holds it with `type`, and export functions that look into it");
  return program_.crossings.add({CrossingForm::scalar, type});
}

core::CrossingId PublicTypeChooser::add_handle(TypeId type, const std::string& name,
                                               const Reach& reach) {
  if (is_ada_) return refuse_for_ada(type, reach.span);
  clause_.public_types.declarations.push_back({PublicKind::handle,
                                               name,
                                               description(type, name),
                                               {},
                                               names_.claim(stem_of_type(name) + "_handle")});
  return program_.crossings.add({CrossingForm::handle, type, {name, reach.span}});
}

core::CrossingId PublicTypeChooser::add_open(TypeId type, const std::string& name, Reach reach) {
  const auto is_constant = [&](core::ConstructorId id) {
    return !program_.constructors[id].argument.valid();
  };
  const TypeId element = element_of(type);
  if (element.valid()) crossing(element, reach.within("item"));
  reach.role = stem_of_type(name);
  const core::Datatype* data = datatype_of(type);
  if (data != nullptr && std::ranges::all_of(data->constructors, is_constant)) {
    return add_enum(type, name, reach);
  }
  if (!element.valid()) reach.path.push_back(context_.types.as<core::Constructed>(type)->tycon);
  if (!is_ada_) open_handles_.push_back({type, reach});
  return add_handle(type, name, reach);
}

core::CrossingId PublicTypeChooser::add_enum(TypeId type, const std::string& name,
                                             const Reach& reach) {
  core::PublicType declared{PublicKind::enumeration, names_.spelled(name), description(type, name)};
  core::Crossing variant{CrossingForm::variant, type, {declared.name, reach.span}};
  for (const core::ConstructorId id : datatype_of(type)->constructors) {
    const std::string word = word_for(program_.constructors[id], declared.members.size());
    const std::string tag = names_.spelled(names_.claim_enumerator(reach.role + '_' + word));
    declared.members.push_back({tag});
    variant.alternatives.push_back({id, {tag, reach.span}});
  }
  clause_.public_types.declarations.push_back(std::move(declared));
  return program_.crossings.add(std::move(variant));
}

/// The fields that `order` names come first.
core::CrossingId PublicTypeChooser::add_record(TypeId type, const std::string& name,
                                               const Reach& reach,
                                               const std::vector<syntax::TemplateSlot>& order) {
  const std::vector<core::FieldType> fields = context_.types.as<core::RecordType>(type)->fields;
  const Reach own{reach.span, reach.owner, stem_of_type(name), reach.path};
  std::vector<core::Member> members;
  std::set<std::string> taken;
  const auto add = [&](const std::string& label, const std::string& wanted) {
    if (std::ranges::count(members, label, &core::Member::name) > 0) return;
    const core::CrossingId id =
        crossing(field_type(fields, label), own.within(in_snake_case(wanted)));
    members.push_back(member_at(label, names_.member(wanted, taken), id, reach.span));
  };
  DistinctNames labels(context_, "label", "struct");
  for (const syntax::TemplateSlot& written : order) {
    if (!field_type(fields, written.name.text).valid()) {
      context_.error(written.name.span, fmt::format("the type `{}` has no field `{}`", shown(type),
                                                    written.name.text));
    } else if (!written.markers.empty() || written.type.valid()) {
      context_.error(written.name.span, "a member can have only a label and a C name here");
    } else if (labels.add(written.name)) {
      add(written.name.text, written.place ? written.place->text : written.name.text);
    }
  }
  for (const core::FieldType& field : fields) add(field.label, field.label);
  return add_struct(type, name, reach.span, std::move(members));
}

/// A struct of a pointer and a length.
core::CrossingId PublicTypeChooser::add_counted(TypeId type, const std::string& name,
                                                const Reach& reach) {
  if (is_ada_) return refuse_for_ada(type, reach.span);
  const TypeId element = element_of(type);
  core::Member contents =
      element.valid() ? member_at("items", "items", add_items(type, element, reach), reach.span)
                      : member_at("bytes", "bytes", plain(type), reach.span);
  contents.place.length = {"length"};
  return add_struct(type, name, reach.span, {contents});
}

core::CrossingId PublicTypeChooser::add_struct(TypeId type, const std::string& name, Span span,
                                               std::vector<core::Member> members) {
  core::PublicType declared{PublicKind::structure, names_.spelled(name), description(type, name)};
  for (const core::Member& member : members) {
    declared.members.push_back(declared_as(member.place.value.text, member.crossing));
    if (!member.place.length.empty())
      declared.members.push_back({member.place.length.text, "size_t"});
  }
  core::Crossing record{CrossingForm::record, type, {declared.name, span}};
  record.members = std::move(members);
  clause_.public_types.declarations.push_back(std::move(declared));
  return program_.crossings.add(std::move(record));
}

/// Contents that may be NULL themselves go in a struct.
core::CrossingId PublicTypeChooser::add_option(TypeId type, const Reach& reach) {
  if (is_ada_) return refuse_for_ada(type, reach.span);
  const TypeId contents = context_.types.as<core::Constructed>(type)->arguments.front();
  core::CrossingId element = crossing(contents, reach);
  const CrossingForm form = program_.crossings[element].form;
  if (form == CrossingForm::option || form == CrossingForm::foreign) {
    element = add_struct(contents, names_.claim(reach.role + "_some"), reach.span,
                         {member_at("value", "value", element, reach.span)});
  }
  std::string spelling = declared_as("", element).type;
  if (program_.crossings[element].is_by_value()) spelling = pointer_to_const(spelling);
  return program_.crossings.add({CrossingForm::option, type, {spelling, reach.span}, element});
}

core::CrossingId PublicTypeChooser::add_items(TypeId sequence, TypeId element, const Reach& reach) {
  const core::Builtins& builtins = program_.builtins;
  const TyconId tycon = context_.types.as<core::Constructed>(reveal(context_, sequence))->tycon;
  const CrossingForm form = tycon == builtins.list     ? CrossingForm::list
                            : tycon == builtins.vector ? CrossingForm::vector
                                                       : CrossingForm::array;
  const core::CrossingId id = crossing(element, reach.within("item"));
  return program_.crossings.add(
      {form, sequence, {pointer_to_const(declared_as("", id).type), reach.span}, id});
}

core::PublicMember PublicTypeChooser::declared_as(const std::string& name, core::CrossingId id) {
  const core::Crossing& described = program_.crossings[id];
  if (!described.spelling.text.empty()) return {name, described.spelling.text};
  if (described.form == CrossingForm::string) return {name, "const char *"};
  const auto* node = context_.types.as<core::Constructed>(reveal(context_, described.type));
  const auto* scalar = node != nullptr
                           ? std::get_if<core::Scalar>(&program_.tycons[node->tycon].definition)
                           : nullptr;
  if (scalar == nullptr || *scalar == core::Scalar::intinf)
    return {name, is_ada_ ? "Boolean" : "int"};
  return {name, core::name_in_header(*scalar), *scalar};
}

TypeId PublicTypeChooser::marked(TypeId type, core::CrossingId id) {
  const TypeId copy = context_.types.written_at(type, {});
  clause_.crossings[copy] = id;
  return copy;
}

TypeId PublicTypeChooser::mark(TypeId type, const Reach& reach) {
  const core::CrossingId id = crossing(type, reach);
  const CrossingForm form = program_.crossings[id].form;
  const bool is_as_it_is =
      form == CrossingForm::scalar || form == CrossingForm::string || form == CrossingForm::foreign;
  return is_as_it_is ? type : marked(type, id);
}

TypeId PublicTypeChooser::mark_items(TypeId sequence, TypeId element, const Reach& reach) {
  return marked(sequence, add_items(sequence, element, reach));
}

TypeId PublicTypeChooser::mark_nullable(TypeId contents, const Reach& reach) {
  const TypeId option = context_.types.constructed(program_.builtins.option, {contents});
  return marked(option, add_option(option, reach));
}

TypeId PublicTypeChooser::mark_tag(TypeId tag, const std::string& name, const Reach& reach,
                                   TypeId owner) {
  const core::CrossingId id = add_enum(tag, name, reach);
  clause_.public_types.declarations.back().description = "The constructors of " + shown(owner);
  return marked(tag, id);
}

TypeId PublicTypeChooser::mark_size() {
  const TypeId number = context_.builtins.types.find("int")->function.body;
  return marked(number, program_.crossings.add({CrossingForm::scalar, number, {"size_t"}}));
}

}  // namespace tenon::elaborate
