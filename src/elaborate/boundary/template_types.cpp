#include "elaborate/boundary/template_types.hpp"

#include <algorithm>
#include <utility>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/mapped_types.hpp"
#include "elaborate/boundary/places.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_declaration.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

/// Declares the ML types, and leaves the rest to the items of an export clause that say the same.
class MappedTypeDeclarer {
 public:
  explicit MappedTypeDeclarer(TemplateScope& scope) : scope_(scope), context_(scope.context) {}

  void add(const syntax::StructMapping& node) {
    declare_datatypes();
    const syntax::Name* name = simple_name(node.type);
    const auto has_type = [](const syntax::TemplateSlot& member) { return member.type.valid(); };
    const auto untyped = std::ranges::find_if_not(node.members, has_type);
    if (name != nullptr && untyped == node.members.end()) {
      declare_record(*name, node);
    } else if (name != nullptr && scope_.environment.types.find(name->text) == nullptr) {
      context_.error(untyped->name.span, "each member of a new record needs a type");
      bind(*name, context_.types.error());
    }
    for (const syntax::TemplateSlot& member : node.members) mentioned_.push_back(member.type);
    add_item(name, node);
  }

  void add(const syntax::DatatypeMapping& node) {
    const syntax::Name* name = simple_name(node.type);
    if (name != nullptr && !is_in_scope(*name, node)) add_binding(*name, node);
    add_item(name, node);
  }

  void add(const syntax::TemplateHandle& node) {
    declare_datatypes();
    const TypeId type = elaborate_type(context_, scope_.environment, node.contents);
    bind(node.name, type);
    if (has_error(context_, type)) return;
    if (crossing_of(context_, type) == Crossing::impossible) {
      return add_item(&node.name, syntax::HandleMapping{node.contents, node.spelling, {}});
    }
    context_
        .error(context_.ast[node.contents].span,
               "the type " + quoted_type(context_, scope_.environment, type) + " crosses as it is")
        .help("hold a `ref` to it, or use `Boundary.any`");
  }

  void add(const auto& /*another item*/) {}

  Environment finish() {
    declare_datatypes();
    std::vector<const syntax::ExportItem*> items;
    for (const syntax::ExportItem& item : items_) items.push_back(&item);
    for (const syntax::TypeId type : mentioned_) map_callbacks_in(scope_, type);
    const std::size_t earlier_errors = context_.diagnostics.error_count();
    const std::size_t first = context_.program.crossings.size();
    declare_mapped_types(scope_.boundary(), scope_.environment, items);
    if (context_.diagnostics.error_count() > earlier_errors) return declared_;
    for (std::size_t index = first; index < context_.program.crossings.size(); ++index) {
      scope_.agreement.check_mapping(core::CrossingId(index));
    }
    return declared_;
  }

 private:
  const syntax::Name* simple_name(syntax::TypeId type) const {
    const auto* named = std::get_if<syntax::ConstructedType>(&context_.ast[type].node);
    if (named == nullptr || !named->arguments.empty() || !named->constructor.qualifiers.empty()) {
      return nullptr;
    }
    return &named->constructor.name;
  }

  void add_item(const syntax::Name* name, const auto& node) {
    if (name != nullptr) scope_.spellings[name->text] = node.spelling.text;
    items_.push_back({node.spelling.span, node});
  }

  void extend(const Environment& added) {
    declared_.extend(added);
    scope_.environment.extend(added);
  }

  void bind(const syntax::Name& name, TypeId type) {
    Environment added;
    added.types.bind(name.text, {{{}, type}, {}, name.span});
    extend(added);
  }

  void declare_record(const syntax::Name& name, const syntax::StructMapping& node) {
    std::vector<core::FieldType> fields;
    for (const syntax::TemplateSlot& member : node.members) {
      if (field_type(fields, member.name.text).valid()) continue;
      fields.push_back(
          {member.name.text, elaborate_type(context_, scope_.environment, member.type)});
      sort_fields(fields);
    }
    const TypeId type = context_.types.record(std::move(fields));
    bind(name, has_error(context_, type) ? context_.types.error() : type);
  }

  /// Whether the item maps a datatype that exists, rather than declaring one.
  bool is_in_scope(const syntax::Name& name, const syntax::DatatypeMapping& node) const {
    const TypeStructure* known = scope_.environment.types.find(name.text);
    return known != nullptr && std::ranges::all_of(node.alternatives, [&](const auto& each) {
             return !each.constructor.qualifiers.empty() ||
                    known->constructors.find(each.constructor.name.text) != nullptr;
           });
  }

  void add_binding(const syntax::Name& name, const syntax::DatatypeMapping& node) {
    syntax::DatatypeBinding binding{.name = name};
    for (const syntax::AlternativeMapping& alternative : node.alternatives) {
      const syntax::LongName& constructor = alternative.constructor;
      const std::optional<syntax::TemplateSlot>& argument = alternative.argument;
      // Several of C's values may stand for one constructor.
      const auto is_same = [&](const auto& other) {
        return other.name.text == constructor.name.text;
      };
      if (std::ranges::any_of(binding.constructors, is_same)) continue;
      const syntax::TypeId type = argument ? argument->type : syntax::TypeId();
      if (argument && !type.valid()) {
        context_.error(argument->name.span, "the argument of a new constructor needs a type")
            .help("write it after the member: of \"MEMBER\" : TYPE");
        return bind(name, context_.types.error());
      }
      mentioned_.push_back(type);
      binding.constructors.push_back({constructor.name, type});
    }
    datatypes_.bindings.push_back(std::move(binding));
  }

  /// Neighbouring datatypes may hold each other.
  void declare_datatypes() {
    if (datatypes_.bindings.empty()) return;
    extend(elaborate_datatypes(context_, scope_.environment, std::exchange(datatypes_, {})));
  }

  TemplateScope& scope_;
  Elaboration& context_;
  syntax::DatatypeDeclaration datatypes_;
  std::vector<syntax::ExportItem> items_;
  /// The types of members, where they are written.
  std::vector<syntax::TypeId> mentioned_;
  Environment declared_;
};

}  // namespace

bool is_mapping(const syntax::TemplateItem& item) {
  return std::holds_alternative<syntax::StructMapping>(item.node) ||
         std::holds_alternative<syntax::DatatypeMapping>(item.node) ||
         std::holds_alternative<syntax::TemplateHandle>(item.node);
}

Environment elaborate_mappings(TemplateScope& scope,
                               const std::vector<const syntax::TemplateItem*>& items) {
  MappedTypeDeclarer declarer(scope);
  for (const syntax::TemplateItem* item : items) {
    if (scope.declared().is_ada) {
      scope.context.error(item->span, "only a C template can give an ML type a type of its own")
          .help("declare the Ada type with `type`, and reach its parts with primitives");
    }
    std::visit([&](const auto& node) { declarer.add(node); }, item->node);
  }
  return declarer.finish();
}

void map_callbacks_in(TemplateScope& scope, syntax::TypeId type) {
  if (!type.valid()) return;
  const Span span = scope.context.ast[type].span;
  for (const std::string& word : identifiers_in(source_of(scope.context, span))) {
    const auto found = scope.unmapped_callbacks.extract(word);
    if (found.empty()) continue;
    const syntax::ExportItem item{span, *found.mapped()};
    // The name stays that of the template's callback.
    Environment environment = scope.environment;
    declare_mapped_types({scope.context, environment, scope.mappings, scope.origin}, environment,
                         {&item});
  }
}

}  // namespace tenon::elaborate
