#include "elaborate/boundary/header_exports.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "elaborate/boundary/agreement.hpp"
#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/exported_variable.hpp"
#include "elaborate/boundary/mapped_types.hpp"
#include "elaborate/boundary/places.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/boundary/template.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/expression.hpp"
#include "elaborate/types/clash.hpp"

namespace tenon::elaborate {
namespace {

class HeaderElaborator {
 public:
  HeaderElaborator(Elaboration& context, Environment scope,
                   const std::function<void(const syntax::Literal&)>& claim,
                   core::ExportClause& clause)
      : context_(context),
        environment_(std::move(scope)),
        mappings_(context, environment_),
        scope_{context, environment_, mappings_,
               context.program.templates.add({"export", clause.span})},
        claim_(claim),
        clause_(clause),
        shared_names_(context, "name", "export clause") {}

  void elaborate(const std::vector<const syntax::ExportItem*>& items) {
    items_ = items;
    clause_.origin = scope_.origin;
    declare_types(items);
    for (const syntax::ExportItem* item : items) {
      const auto* shared = std::get_if<syntax::SharedOutcomes>(&item->node);
      if (shared != nullptr && shared_names_.add(shared->name)) check_arms(shared->outcomes);
    }
    for (const syntax::ExportItem* item : items) {
      std::visit([&](const auto& node) { add(node, item->span); }, item->node);
    }
    std::vector<core::Text>& code = context_.program.templates[scope_.origin].code;
    code.insert(code.end(), agreement_.lines().begin(), agreement_.lines().end());
  }

 private:
  void declare_types(const std::vector<const syntax::ExportItem*>& items) {
    const std::size_t earlier_errors = context_.diagnostics.error_count();
    const std::size_t first = context_.program.crossings.size();
    declare_mapped_types(scope_, environment_, items);
    if (context_.diagnostics.error_count() > earlier_errors) return;
    for (const core::CrossingId id : context_.program.crossings.ids()) {
      if (id.index >= first) agreement_.check_mapping(id);
    }
  }

  void check_arms(const syntax::Outcomes& outcomes) {
    std::map<std::string, Span> taken;
    for (const syntax::FailureArm& arm : outcomes.arms) {
      const std::string name = arm.exception ? arm.exception->text() : "_";
      const auto earlier = taken.find(taken.contains("_") ? "_" : name);
      if (earlier != taken.end()) {
        context_.error(arm.span, "this arm is redundant")
            .label(earlier->second, "this one takes all that it would");
      }
      taken.emplace(name, arm.span);
    }
  }

  void add(const syntax::TemplateDirective& node, Span /*span*/) {
    core::Template& origin = context_.program.templates[scope_.origin];
    if (node.kind == syntax::DirectiveKind::header && origin.headers.empty()) {
      origin.preamble = std::exchange(origin.code, {});
    }
    add_directive(node, origin);
  }

  void add(const syntax::HandleMapping& node, Span /*span*/) {
    if (!node.freed_by) return;
    if (identifiers_in(node.freed_by->text) != CTokens{node.freed_by->text}) {
      context_.error(node.freed_by->span, "this name is not a C identifier");
    }
    claim_(*node.freed_by);
    clause_.releasers.push_back({{node.freed_by->text, node.freed_by->span}, node.spelling.text});
  }

  void add(const syntax::VariableExport& node, Span span) {
    std::optional<core::ExportedVariable> variable = elaborate_variable(scope_, node, span);
    if (!variable) return;
    claim_({.text = variable->member.name, .span = node.declaration.span});
    agreement_.check_variable(*variable);
    clause_.variables.push_back(std::move(*variable));
  }

  void add(const syntax::FunctionExport& node, Span span) {
    const std::size_t earlier_errors = context_.diagnostics.error_count();
    const WrittenSignature written{node.parameters, node.results, node.prototype};
    const core::ExpressionId value = use_exported(
        context_, environment_, node.value, type_of_signature(context_, environment_, written));
    const std::vector<const syntax::Outcomes*> outcomes =
        with_shared(context_, items_, node.outcomes);
    check_arms(node.outcomes);
    if (context_.diagnostics.error_count() > earlier_errors) return;
    const auto signature = elaborate_signature(scope_, written, Caller::c, payload_names(outcomes));
    if (!signature) return;
    if (signature->prototype.name.empty()) {
      context_.error(node.prototype.span, "this prototype has no name for the function");
      return;
    }
    claim_({.text = signature->prototype.name, .span = node.prototype.span});
    clause_.functions.push_back({span, value, context_.program.signatures.add(*signature),
                                 elaborate_outcomes(scope_, outcomes, *signature)});
    if (context_.diagnostics.error_count() == earlier_errors) check_function(node);
  }

  /// For the function that was added last.
  void check_function(const syntax::FunctionExport& node) {
    const core::HeaderFunction& function = clause_.functions.back();
    const core::Signature& signature = context_.program.signatures[function.signature];
    if (node.outcomes.success && !function.outcomes.success) {
      context_.error(node.outcomes.success->span, "this function returns one of its results")
          .help("leave out `returns`, or give that result a hole");
    }
    agreement_.check_signature(signature);
    for (const core::FailureArm& arm : function.outcomes.arms) {
      if (arm.payload) agreement_.check_slot(*arm.payload, signature.prototype);
    }
  }

  void add(const auto& /*another item*/, Span /*span*/) {}

  Elaboration& context_;
  Environment environment_;
  Mappings mappings_;
  const BoundaryScope scope_;
  const std::function<void(const syntax::Literal&)>& claim_;
  core::ExportClause& clause_;
  Agreement agreement_{context_};
  DistinctNames shared_names_;
  std::vector<const syntax::ExportItem*> items_;
};

}  // namespace

void elaborate_header_exports(Elaboration& context, const Environment& scope,
                              const std::vector<const syntax::ExportItem*>& items,
                              const std::function<void(const syntax::Literal&)>& claim,
                              core::ExportClause& clause) {
  const auto is_named = [](const syntax::ExportItem* item) {
    return std::holds_alternative<syntax::NamedExport>(item->node) ||
           std::holds_alternative<syntax::RichExport>(item->node);
  };
  if (std::ranges::all_of(items, is_named)) return;
  HeaderElaborator(context, scope, claim, clause).elaborate(items);
}

std::vector<const syntax::Outcomes*> with_shared(
    Elaboration& context, const std::vector<const syntax::ExportItem*>& items,
    const syntax::Outcomes& own) {
  std::vector<const syntax::Outcomes*> chain{&own};
  while (const std::optional<syntax::Name>& name = chain.back()->shared) {
    const auto found = std::ranges::find_if(items, [&](const syntax::ExportItem* item) {
      const auto* shared = std::get_if<syntax::SharedOutcomes>(&item->node);
      return shared != nullptr && shared->name.text == name->text;
    });
    if (found == items.end()) {
      context.error(name->span, "there is no `failure` called " + backquoted(name->text));
      break;
    }
    const syntax::Outcomes* next = &std::get<syntax::SharedOutcomes>((*found)->node).outcomes;
    if (std::ranges::count(chain, next) > 0) {
      context.error(name->span, backquoted(name->text) + " is defined in terms of itself");
      break;
    }
    chain.push_back(next);
  }
  return chain;
}

core::ExpressionId use_exported(Elaboration& context, const Environment& scope,
                                const syntax::LongName& name, TypeId type) {
  const Value* value = find_value(context, scope, name);
  if (value == nullptr || has_error(context, type)) return {};
  const core::ExpressionId use = use_value(context, *value, name.span);
  core::Expression& expression = context.program.expressions[use];
  if (const auto clash = unify(context.types, type, expression.type, expression.span)) {
    report_clash(context, scope, *clash, expression.span,
                 backquoted(name.text()) + " does not have the type that it is exported with");
    return {};
  }
  expression.type = type;
  return use;
}

}  // namespace tenon::elaborate
