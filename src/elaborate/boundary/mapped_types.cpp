#include "elaborate/boundary/mapped_types.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/expression.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/unify.hpp"

namespace tenon::elaborate {
namespace {

class TypeMapper {
 public:
  TypeMapper(const BoundaryScope& scope, Environment& environment)
      : scope_(scope), context_(scope.context), environment_(environment) {}

  void declare(const syntax::HandleMapping& node) {
    add(core::Crossing::Form::handle, node.type, node.spelling);
  }

  void declare(const syntax::StructMapping& node) {
    const core::CrossingId id = add(core::Crossing::Form::record, node.type, node.spelling);
    if (!id.valid()) return;
    const core::CrossingId record = unwrap(id, node);
    pending_.emplace_back([this, record, &node] { fill_record(crossing(record), node); });
  }

  void declare(const syntax::DatatypeMapping& node) {
    const core::CrossingId id = add(core::Crossing::Form::variant, node.type, node.spelling);
    if (id.valid()) pending_.emplace_back([this, id, &node] { fill_variant(crossing(id), node); });
  }

  void declare(const syntax::TemplateCallback& node) {
    const std::vector<syntax::SlotGroup> parameters{{node.parameters}};
    const syntax::SlotGroup results{node.results};
    const TypeId type =
        type_of_signature(context_, environment_, {parameters, results, node.signature});
    environment_.types.bind(node.name.text, {{{}, type}, {}, node.name.span});
    const core::CrossingId id =
        scope_.mappings.declare({core::Crossing::Form::function, type}, node.name.text);
    callbacks_.emplace_back([this, id, parameters, results, &node] {
      auto signature =
          elaborate_signature(scope_, {parameters, results, node.signature}, Caller::ml, {"data"});
      if (signature) crossing(id).signature = context_.program.signatures.add(*signature);
    });
  }

  void declare(const auto& /*another item*/) {}

  /// Signatures check the types that they use, so they come last.
  void finish() {
    for (const auto& fill : pending_) fill();
    for (const auto& fill : callbacks_) fill();
  }

 private:
  core::Crossing& crossing(core::CrossingId id) { return context_.program.crossings[id]; }

  std::string shown(TypeId type) { return quoted_type(context_, environment_, type); }

  core::CrossingId add(core::Crossing::Form form, syntax::TypeId written,
                       const syntax::Literal& spelling) {
    const TypeId type = monomorphic_type(context_, environment_, written);
    if (type == context_.types.error()) return {};
    check_c_text(context_, spelling, CTextKind::phrase);
    return scope_.mappings.declare({form, type, {spelling.text, spelling.span}}, spelling.text);
  }

  /// A struct that points to its own kind is a datatype of one constructor, around a record. This
  /// makes `id` such a datatype if it can be, and gives the record.
  core::CrossingId unwrap(core::CrossingId id, const syntax::StructMapping& node) {
    const auto* named = std::get_if<syntax::ConstructedType>(&context_.ast[node.type].node);
    if (named == nullptr) return id;
    const auto constructors =
        find_type(context_, environment_, named->constructor)->constructors.entries();
    if (constructors.size() != 1) return id;
    const Value& value = constructors.front()->meaning;
    const Span span = node.spelling.span;
    const TypeId type = context_.program.expressions[use_value(context_, value, span)].type;
    const auto* maker = context_.types.as<core::Arrow>(type);
    const auto* constructor = std::get_if<core::ConstructorId>(&value.referent);
    if (maker == nullptr || constructor == nullptr ||
        context_.program.is_lazy(context_.program.constructors[*constructor].tycon) ||
        unify(context_.types, maker->result, crossing(id).type, {})) {
      return id;
    }
    const core::CrossingId record = context_.program.crossings.add(
        {core::Crossing::Form::record, maker->parameter, crossing(id).spelling});
    crossing(id).form = core::Crossing::Form::variant;
    crossing(id).alternatives = {
        {*constructor, {"", span}, core::Member{"value", {.span = span}, record}}};
    return record;
  }

  void fill_record(core::Crossing& record, const syntax::StructMapping& node) {
    const Span span = context_.ast[node.type].span;
    const auto* type = context_.types.as<core::RecordType>(record.type);
    if (type == nullptr) {
      context_.error(span, fmt::format("the type {} is not a record", shown(record.type)))
          .help("leave out the members to make it a handle");
      return;
    }
    DistinctNames labels(context_, "label", "struct");
    for (const syntax::TemplateSlot& written : node.members) {
      if (labels.add(written.name)) add_member(record, *type, written);
    }
    for (const core::FieldType& field : type->fields) {
      const auto is_for_field = [&](const auto& member) { return member.name.text == field.label; };
      if (std::ranges::any_of(node.members, is_for_field)) continue;
      context_.error(span, fmt::format("the field `{}` has no member in the struct", field.label));
    }
  }

  void add_member(core::Crossing& record, const core::RecordType& type,
                  const syntax::TemplateSlot& written) {
    const TypeId field = field_type(type.fields, written.name.text);
    if (!field.valid()) {
      context_.error(written.name.span, fmt::format("the type {} has no field `{}`",
                                                    shown(record.type), written.name.text));
    } else if (written.type.valid() &&
               unify(context_.types, monomorphic_type(context_, environment_, written.type), field,
                     {})) {
      context_.error(context_.ast[written.type].span, "this field has the type " + shown(field));
    } else if (auto member = scope_.mappings.member(written, field)) {
      record.members.push_back(std::move(*member));
    }
  }

  void fill_variant(core::Crossing& variant, const syntax::DatatypeMapping& node) {
    if (node.tag_member) variant.tag_member = node.tag_member->text;
    const std::size_t earlier_errors = context_.diagnostics.error_count();
    if (node.tag_member) check_c_text(context_, *node.tag_member, CTextKind::phrase);
    for (const syntax::AlternativeMapping& written : node.alternatives) {
      check_c_text(context_, written.tag, CTextKind::phrase);
      add_alternative(variant, node, written);
    }
    if (context_.diagnostics.error_count() > earlier_errors) return;
    const core::Program& program = context_.program;
    const TyconId tycon = program.constructors[variant.alternatives.front().constructor].tycon;
    const auto& data = std::get<core::Datatype>(program.tycons[tycon].definition);
    const Span span = context_.ast[node.type].span;
    if (data.lazy) context_.error(span, "a lazy datatype can cross to C only as a handle");
    for (const core::ConstructorId id : data.constructors) {
      if (std::ranges::count(variant.alternatives, id, &core::Alternative::constructor) > 0)
        continue;
      context_.error(span, fmt::format("the constructor `{}` has no value in C",
                                       program.constructors[id].name));
    }
  }

  /// A constructor needs no structure's name, since its type is known.
  const Value* find_constructor(syntax::TypeId type, const syntax::LongName& name) {
    const auto* named = std::get_if<syntax::ConstructedType>(&context_.ast[type].node);
    if (named != nullptr && name.qualifiers.empty()) {
      const TypeStructure* structure = find_type(context_, environment_, named->constructor);
      if (const Value* own = structure->constructors.find(name.name.text)) return own;
    }
    return find_value(context_, environment_, name, "constructor");
  }

  void add_alternative(core::Crossing& variant, const syntax::DatatypeMapping& node,
                       const syntax::AlternativeMapping& written) {
    const Span span = written.constructor.span;
    const std::string name = backquoted(written.constructor.text());
    const Value* value = find_constructor(node.type, written.constructor);
    if (value == nullptr) return;
    const TypeId type = context_.program.expressions[use_value(context_, *value, span)].type;
    const auto* maker = context_.types.as<core::Arrow>(type);
    const auto* id = std::get_if<core::ConstructorId>(&value->referent);
    if (id == nullptr || unify(context_.types, maker ? maker->result : type, variant.type, {})) {
      context_.error(span, fmt::format("{} is not a constructor of {}", name, shown(variant.type)));
      return;
    }
    core::Alternative alternative{*id, {written.tag.text, written.tag.span}};
    if (maker == nullptr && written.argument) {
      context_.error(span, name + " takes no argument");
    } else if (maker != nullptr && (!written.argument || !node.tag_member)) {
      context_.error(span, name + " takes an argument, which needs a member of a struct")
          .help("write: datatype T = \"STRUCT\" tag \"MEMBER\" (C \"TAG\" of \"MEMBER\", ...)");
    } else if (maker != nullptr) {
      alternative.argument = scope_.mappings.member(*written.argument, maker->parameter);
    }
    variant.alternatives.push_back(std::move(alternative));
  }

  const BoundaryScope& scope_;
  Elaboration& context_;
  Environment& environment_;
  std::vector<std::function<void()>> pending_;
  std::vector<std::function<void()>> callbacks_;
};

}  // namespace

void declare_mapped_types(const BoundaryScope& scope, Environment& environment,
                          const std::vector<const syntax::ExportItem*>& items) {
  TypeMapper mapper(scope, environment);
  for (const syntax::ExportItem* item : items) {
    std::visit([&](const auto& node) { mapper.declare(node); }, item->node);
  }
  mapper.finish();
}

}  // namespace tenon::elaborate
