#include "elaborate/boundary/template.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/macro.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/keeping.hpp"
#include "elaborate/boundary/macro_check.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/type_variables.hpp"

namespace tenon::elaborate {
namespace {

using Slots = std::vector<syntax::TemplateSlot>;

core::Text text_of(const syntax::Literal& literal) {
  return {literal.text, literal.span};
}

/// What a slot may hold depends on where it stands.
enum class Role { parameter, callback_parameter, result, intrinsic };

class TemplateElaborator {
 public:
  TemplateElaborator(Elaboration& context, const Environment& scope, const syntax::Name& name)
      : context_(context),
        types_(context.types),
        scope_(scope),
        id_(context.program.templates.add({name.text, name.span})),
        template_(context.program.templates[id_]),
        value_names_(context, "name", "template"),
        type_names_(context, "type", "template") {}

  Environment elaborate(const syntax::Template& written) {
    // The target holds for the items before it too.
    template_.is_ada = says_target_ada(written);
    for (const syntax::TemplateItem& item : written.items) {
      std::visit([&](const auto& node) { declare(node); }, item.node);
    }
    return members_;
  }

 private:
  void bind_value(const syntax::Name& name, const Value& value) {
    if (!check_bindable(context_, name, value.status) || !value_names_.add(name)) return;
    members_.values.bind(name.text, value);
    scope_.values.bind(name.text, value);
  }

  void bind_type(const syntax::Name& name, const TypeStructure& type) {
    type_names_.add(name);
    members_.types.bind(name.text, type);
    scope_.types.bind(name.text, type);
  }

  void declare(const syntax::TemplateDirective& node) { add_directive(node, template_); }

  /// Whether the text suits the target matters only for what the program comes to use.
  void declare(const syntax::TemplateTarget& /*node*/) {}

  void declare(const syntax::TemplateType& node) {
    core::ForeignType foreign{id_, text_of(node.spelling)};
    if (node.spelling.text.find_first_not_of(' ') == std::string::npos) {
      context_.error(node.spelling.span, template_.is_ada ? "this string must spell an Ada type"
                                                          : "this string must spell a C type");
    }
    if (node.finaliser) {
      foreign.finaliser = text_of(*node.finaliser);
      check_finaliser(context_, foreign);
    }
    const TyconId tycon =
        new_tycon(context_, node.name, {}, node.equality ? Equality::always : Equality::never);
    context_.program.tycons[tycon].definition = std::move(foreign);
    bind_type(node.name, {types_.function_of(tycon), {}, node.name.span});
  }

  void declare(const syntax::TemplateException& node) {
    const TypeId argument =
        node.argument.valid() ? elaborate_type(context_, scope_, node.argument) : TypeId{};
    const Value value = new_exception(context_, node.name, argument);
    context_.program.exceptions[std::get<core::ExceptionId>(value.referent)].from_template = true;
    bind_value(node.name, value);
  }

  void declare(const syntax::TemplateConstant& node) {
    if (!node.type.valid()) {
      context_.error(node.name.span, backquoted(node.name.text) + " needs a type")
          .help(R"(write `val x : T = "..."`, or `val f (a : T) : (r : U) = "..."`)");
      return;
    }
    const core::Slot result = elaborate_slot({node.name, node.type}, Role::result);
    add_primitive(node.name, result.type,
                  {.name = node.name.text, .constant = true, .results = {result}, .pure = true},
                  node.text);
  }

  void declare(const syntax::TemplatePrimitive& node) {
    core::Primitive primitive{.name = node.name.text, .origin = id_, .pure = node.pure};
    TypeVariableScope variables(context_);
    if (node.intrinsic) {
      primitive.intrinsic = claim(*node.intrinsic);
      for (const auto& slot : node.parameters) variables.bind_free(slot.type, generic_level);
      for (const auto& slot : node.results) variables.bind_free(slot.type, generic_level);
    }
    DistinctNames names(context_, "name", "primitive");
    primitive.parameters =
        elaborate_slots(node.parameters, names, node.intrinsic ? Role::intrinsic : Role::parameter);
    primitive.results =
        elaborate_slots(node.results, names, node.intrinsic ? Role::intrinsic : Role::result);
    settle_keeping(context_, node.parameters, primitive);
    const TypeId type = function_type(primitive.parameters, primitive.results);
    add_primitive(node.name, type, std::move(primitive), node.text);
  }

  void declare(const syntax::TemplateCallback& node) {
    DistinctNames names(context_, "name", "callback");
    core::Callback callback{node.name.text, node.name.span, id_};
    callback.parameters = elaborate_slots(node.parameters, names, Role::callback_parameter);
    callback.results = elaborate_slots(node.results, names, Role::result);
    callback.signature = text_of(node.signature);
    if (node.data) {
      callback.texts.data = text_of(*node.data);
    } else if (core::has_hole(node.signature.text, core::MacroPiece::Kind::value, "data")) {
      callback.texts.data = {"`data`", node.signature.span};
    }
    if (node.outcomes.success) callback.texts.success = text_of(*node.outcomes.success);
    for (const syntax::FailureArm& arm : node.outcomes.arms) {
      if (arm.exception) context_.error(arm.span, "a callback can handle only `_`");
      callback.texts.failure = text_of(arm.value);
    }
    if (node.results.size() > 1) {
      context_.error(node.results[1].name.span,
                     fmt::format("a callback has at most one result, as {} functions do",
                                 template_.language()));
    }
    for (const syntax::TemplateSlot& parameter : node.parameters) {
      if (parameter.name.text != "data") continue;
      context_.error(parameter.name.span, "in a callback, `data` names the closure")
          .help("give this parameter another name");
    }
    check_callback_signature(context_, callback);
    const TypeId type = function_type(callback.parameters, callback.results);
    bind_type(
        node.name,
        {{{}, type}, {}, node.name.span, context_.program.callbacks.add(std::move(callback))});
  }

  void declare(const auto& /*an item that the grammar lacks*/) {}

  std::optional<core::Intrinsic> claim(const syntax::Name& name) {
    const std::optional<core::Intrinsic> intrinsic = core::intrinsic_named(name.text);
    if (!intrinsic || !context_.is_library(name.span)) {
      context_.error(name.span, intrinsic ? "only the templates of the Basis can claim an intrinsic"
                                          : "there is no intrinsic " + backquoted(name.text));
    }
    return intrinsic;
  }

  void add_primitive(const syntax::Name& name, TypeId type, core::Primitive primitive,
                     const syntax::Literal& text) {
    primitive.span = name.span;
    primitive.origin = id_;
    primitive.text = text_of(text);
    check_macro(context_, scope_, primitive);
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

  std::vector<core::Slot> elaborate_slots(const Slots& written, DistinctNames& names, Role role) {
    std::vector<core::Slot> slots;
    for (const syntax::TemplateSlot& slot : written) {
      names.add(slot.name);
      slots.push_back(elaborate_slot(slot, role));
    }
    return slots;
  }

  core::Slot elaborate_slot(const syntax::TemplateSlot& written, Role role) {
    core::Slot slot{written.name.text, elaborate_type(context_, scope_, written.type)};
    const syntax::Type& type = context_.ast[written.type];
    const auto* named = std::get_if<syntax::ConstructedType>(&type.node);
    if (role == Role::parameter && named != nullptr &&
        types_.as<core::Arrow>(slot.type) != nullptr) {
      slot.callback = find_type(context_, scope_, named->constructor)->callback;
    }
    // The Basis's own templates know how the other types are represented.
    if (!slot.callback.valid() && role != Role::intrinsic && !context_.is_library(type.span)) {
      check_crossing(slot.type, role, type.span);
    }
    return slot;
  }

  void check_crossing(TypeId type, Role role, Span span) {
    const Crossing crossing = crossing_of(context_, type);
    const bool is_misplaced = crossing == Crossing::sequence && role == Role::result;
    if (crossing != Crossing::impossible && !is_misplaced) return;
    const std::string shown = quoted_type(context_, scope_, type);
    const char* language = template_.language();
    Diagnostic& error = context_.error(
        span, is_misplaced
                  ? fmt::format("the type {} can cross to {} only as a parameter", shown, language)
                  : fmt::format("the type {} cannot cross to {}", shown, language));
    if (is_misplaced) {
      error.help("take an array as a parameter, and fill it in");
    } else if (types_.as<core::Arrow>(type) != nullptr) {
      error.help("a function can only be a primitive's parameter, with a `callback` as its type");
    } else if (types_.as<core::RecordType>(type) != nullptr) {
      error.help("give each part its own name and type, and write `()` for none");
    } else {
      error.help("use scalars, strings, a template's types, or vectors and arrays of scalars");
    }
  }

  Elaboration& context_;
  Types& types_;
  Environment scope_;
  core::TemplateId id_;
  core::Template& template_;
  DistinctNames value_names_;
  DistinctNames type_names_;
  Environment members_;
};

}  // namespace

void add_directive(const syntax::TemplateDirective& directive, core::Template& origin) {
  switch (directive.kind) {
    case syntax::DirectiveKind::header:
      return origin.headers.push_back(text_of(directive.text));
    case syntax::DirectiveKind::link:
      return origin.links.push_back(text_of(directive.text));
    case syntax::DirectiveKind::package:
      return origin.packages.push_back(text_of(directive.text));
    case syntax::DirectiveKind::code:
      return origin.code.push_back(text_of(directive.text));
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
