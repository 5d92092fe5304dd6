#include "elaborate/boundary/template.hpp"

#include <deque>
#include <utility>

#include "elaborate/boundary/macro_check.hpp"
#include "elaborate/boundary/template_callback.hpp"
#include "elaborate/boundary/template_slots.hpp"
#include "elaborate/boundary/template_types.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_variables.hpp"

namespace tenon::elaborate {
namespace {

class TemplateElaborator {
 public:
  TemplateElaborator(Elaboration& context, const Environment& scope, const syntax::Name& name)
      : context_(context),
        types_(context.types),
        scope_{context, scope, context.program.templates.add({name.text, name.span})},
        template_(scope_.declared()),
        value_names_(context, "name", "template"),
        type_names_(context, "type", "template") {
    scope_.mappings.inherit();
  }

  Environment elaborate(const syntax::Template& written) {
    // The target holds for the items before it too.
    template_.is_ada = says_target_ada(written);
    for (const syntax::TemplateItem& item : written.items) {
      if (is_mapping(item)) {
        waiting_.push_back(&item);
        continue;
      }
      declare_waiting();
      std::visit([&](const auto& node) { declare(node); }, item.node);
    }
    declare_waiting();
    const std::vector<core::Text>& claims = scope_.agreement.lines();
    template_.code.insert(template_.code.end(), claims.begin(), claims.end());
    return members_;
  }

 private:
  void bind_value(const syntax::Name& name, const Value& value) {
    if (!check_bindable(context_, name, value.status) || !value_names_.add(name)) return;
    members_.values.bind(name.text, value);
    scope_.environment.values.bind(name.text, value);
  }

  void bind_type(const syntax::Name& name, const TypeStructure& type) {
    type_names_.add(name);
    members_.types.bind(name.text, type);
    scope_.environment.types.bind(name.text, type);
  }

  /// `DistinctNames` refers to the names that it is given.
  const syntax::Name& keep_name(std::string_view text, Span span) {
    return mapped_names_.emplace_back(syntax::Name{std::string(text), span});
  }

  void declare_waiting() {
    if (waiting_.empty()) return;
    const Environment declared = elaborate_mappings(scope_, std::exchange(waiting_, {}));
    for (const auto* entry : declared.types.entries()) {
      bind_type(keep_name(entry->name, entry->meaning.span), entry->meaning);
    }
    for (const auto* entry : declared.values.entries()) {
      bind_value(keep_name(entry->name, entry->meaning.span), entry->meaning);
    }
  }

  void declare(const syntax::TemplateDirective& node) { add_directive(node, template_); }

  /// A `target`, or a mapping. Whether the text suits the target matters only for what the program
  /// comes to use.
  void declare(const auto& /*node*/) {}

  void declare(const syntax::TemplateType& node) {
    core::ForeignType foreign{scope_.origin, text_of_literal(node.spelling)};
    if (node.spelling.text.find_first_not_of(' ') == std::string::npos) {
      context_.error(node.spelling.span, template_.is_ada ? "this string must spell an Ada type"
                                                          : "this string must spell a C type");
    }
    if (node.finaliser) {
      foreign.finaliser = text_of_literal(*node.finaliser);
      check_finaliser(context_, foreign);
    }
    const TyconId tycon =
        new_tycon(context_, node.name, {}, node.equality ? Equality::always : Equality::never);
    context_.program.tycons[tycon].definition = std::move(foreign);
    bind_type(node.name, {types_.function_of(tycon), {}, node.name.span});
  }

  void declare(const syntax::TemplateException& node) {
    const TypeId argument = node.argument.valid()
                                ? elaborate_type(context_, scope_.environment, node.argument)
                                : TypeId{};
    const Value value = new_exception(context_, node.name, argument);
    context_.program.exceptions[std::get<core::ExceptionId>(value.referent)].from_template = true;
    bind_value(node.name, value);
  }

  core::Primitive begin_primitive(const syntax::Name& name, const syntax::Literal& text) const {
    return {.name = name.text,
            .span = name.span,
            .origin = scope_.origin,
            .text = text_of_literal(text)};
  }

  void declare(const syntax::TemplateConstant& node) {
    if (!node.type.valid()) {
      context_.error(node.name.span, backquoted(node.name.text) + " needs a type")
          .help(R"(write `val x : T = "..."`, or `val f (a : T) : (r : U) = "..."`)");
      return;
    }
    core::Primitive primitive = begin_primitive(node.name, node.text);
    primitive.constant = primitive.pure = true;
    elaborate_primitive_slots(scope_, {}, {{node.name, node.type}}, primitive);
    const TypeId type = type_of(primitive.results);
    add_primitive(node.name, type, std::move(primitive));
  }

  void declare(const syntax::TemplatePrimitive& node) {
    core::Primitive primitive = begin_primitive(node.name, node.text);
    primitive.pure = node.pure;
    TypeVariableScope variables(context_);
    if (node.intrinsic) {
      primitive.intrinsic = claim(*node.intrinsic);
      for (const auto& slot : node.parameters) variables.bind_free(slot.type, generic_level);
      for (const auto& slot : node.results) variables.bind_free(slot.type, generic_level);
    }
    elaborate_primitive_slots(scope_, node.parameters, node.results, primitive);
    const TypeId type = function_type(primitive.parameters, primitive.results);
    add_primitive(node.name, type, std::move(primitive));
  }

  void declare(const syntax::TemplateCallback& node) {
    core::Callback callback = elaborate_callback(scope_, node);
    const TypeId type = function_type(callback.parameters, callback.results);
    bind_type(
        node.name,
        {{{}, type}, {}, node.name.span, context_.program.callbacks.add(std::move(callback))});
    scope_.unmapped_callbacks[node.name.text] = &node;
  }

  std::optional<core::Intrinsic> claim(const syntax::Name& name) {
    const std::optional<core::Intrinsic> intrinsic = core::intrinsic_named(name.text);
    if (!intrinsic || !context_.is_library(name.span)) {
      context_.error(name.span, intrinsic ? "only the templates of the Basis can claim an intrinsic"
                                          : "there is no intrinsic " + backquoted(name.text));
    }
    return intrinsic;
  }

  void add_primitive(const syntax::Name& name, TypeId type, core::Primitive primitive) {
    check_macro(context_, scope_.environment, primitive);
    bind_value(name, {type, !context_.type_variables.empty(), Status::variable,
                      context_.program.primitives.add(std::move(primitive)), name.span});
  }

  /// One slot stands for itself, and any other number of them for a tuple.
  TypeId type_of(const std::vector<core::Slot>& slots) {
    std::vector<TypeId> elements;
    for (const core::Slot& slot : slots) elements.push_back(slot.type);
    return elements.size() == 1 ? elements.front() : types_.tuple(elements);
  }

  TypeId function_type(const std::vector<core::Slot>& parameters,
                       const std::vector<core::Slot>& results) {
    const TypeId parameter = type_of(parameters);
    return types_.arrow(parameter, type_of(results));
  }

  Elaboration& context_;
  Types& types_;
  TemplateScope scope_;
  core::Template& template_;
  DistinctNames value_names_;
  DistinctNames type_names_;
  /// The mappings since the last item of another kind.
  std::vector<const syntax::TemplateItem*> waiting_;
  std::deque<syntax::Name> mapped_names_;
  Environment members_;
};

}  // namespace

void add_directive(const syntax::TemplateDirective& directive, core::Template& origin) {
  switch (directive.kind) {
    case syntax::DirectiveKind::header:
      return origin.headers.push_back(text_of_literal(directive.text));
    case syntax::DirectiveKind::link:
      return origin.links.push_back(text_of_literal(directive.text));
    case syntax::DirectiveKind::package:
      return origin.packages.push_back(text_of_literal(directive.text));
    case syntax::DirectiveKind::code:
      return origin.code.push_back(text_of_literal(directive.text));
  }
}

bool says_target_ada(const syntax::Template& written) {
  for (const syntax::TemplateItem& item : written.items) {
    const auto* target = std::get_if<syntax::TemplateTarget>(&item.node);
    if (target != nullptr && target->language.text == "ada") return true;
  }
  return false;
}

Environment elaborate_template(Elaboration& context, const Environment& scope,
                               const syntax::Template& written) {
  const Override inside(context.structure_path, {written.name.text});
  return TemplateElaborator(context, scope, written.name).elaborate(written);
}

}  // namespace tenon::elaborate
