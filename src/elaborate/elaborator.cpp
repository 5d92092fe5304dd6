#include "elaborate/elaborator.hpp"

#include <algorithm>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/export_clause.hpp"
#include "elaborate/boundary/template.hpp"
#include "elaborate/builtins.hpp"
#include "elaborate/modules/functor_agreement.hpp"
#include "elaborate/phrases/declaration.hpp"
#include "elaborate/types/narrow_types.hpp"
#include "elaborate/types/settle.hpp"
#include "support/internal_error.hpp"

namespace tenon::elaborate {
namespace {

/// Marks the tycons from `first` on as those of the Basis.
void mark_predefined(Elaboration& context, std::size_t first) {
  for (std::size_t index = first; index < context.program.tycons.size(); ++index) {
    context.types.facts(TyconId(index)).predefined = true;
  }
}

core::VariableId find_hook(const Environment& scope, const char* name) {
  const Structure* hooks = scope.structures.find("TopLevel");
  const Value* value = hooks != nullptr ? hooks->members.values.find(name) : nullptr;
  ensure(value != nullptr && std::holds_alternative<core::VariableId>(value->referent),
         "the Basis's structure TopLevel lacks a hook");
  return std::get<core::VariableId>(value->referent);
}

/// Does `work`, unless a limit has been passed. Returns whether it ran to its end.
template <class Work>
bool within_limits(Elaboration& context, Work work) {
  if (context.abandoned) return false;
  try {
    work();
  } catch (const LimitPassed& limit) {
    context.error(context.place, limit.message).note(limit.note);
    context.abandoned = true;
  }
  return !context.abandoned;
}

/// What is written out is never too much: only what multiplies is.
void allow_for(Elaboration& context, std::size_t bytes) {
  constexpr std::size_t nodes_per_byte = 4;
  constexpr std::size_t steps_per_byte = 100;
  context.types.size().raise_limit(nodes_per_byte * bytes);
  context.types.work().raise_limit(steps_per_byte * bytes);
}

Environment elaborate_groups(Elaboration& context, const syntax::ProgramFile& file,
                             Environment scope, Output& output) {
  Environment declared;
  for (const syntax::Declarations& group : file.groups) {
    if (!group.empty() && context.warns_at(context.ast[group.back()].span)) {
      context.place = context.ast[group.back()].span;
    }
    const std::size_t earlier_errors = context.diagnostics.error_count();
    const Environment added = elaborate_declarations(context, scope, group, output);
    check_closed(context, added);
    settle_all(context, context.diagnostics.error_count() == earlier_errors);
    declared.extend(added);
  }
  return declared;
}

}  // namespace

Elaborator::Elaborator(const syntax::Ast& ast, const Sources& sources, Diagnostics& diagnostics,
                       Options options)
    : context_(new Elaboration{ast, sources, diagnostics, options.name_rules}) {
  define_builtins(*context_, options);
}

Elaborator::~Elaborator() = default;

Environment Elaborator::builtins() const {
  return context_->builtins;
}

Environment Elaborator::sized_types() const {
  return context_->sized_types;
}

void Elaborator::add_suggestion(syntax::ModuleKind kind, std::string name) {
  context_->basis_modules[kind].push_back(std::move(name));
}

Environment Elaborator::elaborate(const syntax::ProgramFile& file, const Environment& scope,
                                  Warnings warnings) {
  Elaboration& context = *context_;
  const bool library = context.sources[file.file].library;
  const std::size_t first_tycon = context.program.tycons.size();
  Output& output = library ? context.program.library : context.program.top_level;
  context.warnings = warnings;
  if (file.exports) context.export_clauses.push_back(*file.exports);
  allow_for(context, context.sources[file.file].text.size());
  Environment declared{.incomplete = true};
  within_limits(context, [&] { declared = elaborate_groups(context, file, scope, output); });
  if (library) mark_predefined(context, first_tycon);
  return declared;
}

Environment Elaborator::elaborate(const syntax::TemplateFile& file, const Environment& scope) {
  const std::size_t first_tycon = context_->program.tycons.size();
  Environment inner = scope;
  Environment declared;
  allow_for(*context_, context_->sources[file.file].text.size());
  declared.incomplete = !within_limits(*context_, [&] {
    for (const syntax::Template& written : file.templates) {
      if (context_->warns_at(written.name.span)) context_->place = written.name.span;
      declared.structures.bind(written.name.text,
                               {elaborate_template(*context_, inner, written), written.name.span});
      inner.extend(declared);
    }
  });
  if (context_->sources[file.file].library) mark_predefined(*context_, first_tycon);
  return declared;
}

void Elaborator::adopt_narrow_types(const Environment& declared, NarrowType narrow) {
  for (const auto* entry : declared.structures.entries()) {
    adopt_narrow_type(*context_, entry->meaning.members, narrow.is_int, narrow.width);
  }
}

void Elaborator::set_hooks(const Environment& scope) {
  if (context_->diagnostics.has_errors()) return;
  context_->program.hooks = {find_hook(scope, "finish"), find_hook(scope, "uncaught"),
                             find_hook(scope, "describe")};
}

bool Elaborator::needs_marshal() const {
  const auto is_named = [](const syntax::ExportItem& item) {
    return std::holds_alternative<syntax::NamedExport>(item.node);
  };
  return std::ranges::any_of(context_->export_clauses, [&](const syntax::ExportClause& clause) {
    return !std::ranges::all_of(clause.items, is_named);
  });
}

void Elaborator::set_marshal(const Environment& scope) {
  const Structure* marshal = scope.structures.find("Marshal");
  if (marshal == nullptr || !context_->program.hooks.marshal.empty()) return;
  core::Hooks& hooks = context_->program.hooks;
  for (const auto* entry : marshal->members.values.entries()) {
    const Referent& referent = marshal->members.values.find(entry->name)->referent;
    const std::string name(entry->name);
    if (const auto* id = std::get_if<core::VariableId>(&referent)) hooks.marshal[name] = *id;
    if (const auto* id = std::get_if<core::ExceptionId>(&referent)) hooks.misfits[name] = *id;
  }
  const auto tycon_of = [&](const char* name) {
    const TypeId type = reveal(*context_, marshal->members.types.find(name)->function.body);
    return context_->types.as<core::Constructed>(type)->tycon;
  };
  hooks.slice = tycon_of("slice");
  hooks.buffer = tycon_of("buffer");
  const TypeId any = marshal->members.types.find("any")->function.body;
  context_->program.crossings.add({core::Crossing::Form::handle, any, {"void *"}});
}

std::vector<std::string> Elaborator::needed_helpers() const {
  if (context_->export_clauses.empty() || context_->name_rules.ada_name != nullptr) return {};
  std::vector<std::string> helpers;
  if (has_rich_items(*context_)) helpers.emplace_back("Walk");
  const auto has_payload = [&](const core::Exception& each) {
    return each.argument.valid() && !context_->is_library(each.span);
  };
  if (std::ranges::any_of(context_->program.exceptions, has_payload)) helpers.emplace_back("Show");
  return helpers;
}

void Elaborator::add_helper(const std::string& name, const Environment& scope) {
  const Structure* helper = scope.structures.find(name);
  if (helper == nullptr) return;
  core::Hooks& hooks = context_->program.hooks;
  for (const auto* entry : helper->members.values.entries()) {
    const Referent& referent = helper->members.values.find(entry->name)->referent;
    const std::string key = name + '.' + std::string(entry->name);
    if (const auto* id = std::get_if<core::VariableId>(&referent)) hooks.marshal[key] = *id;
    if (const auto* id = std::get_if<core::ExceptionId>(&referent)) hooks.misfits[key] = *id;
  }
}

core::Program Elaborator::finish(const Environment& scope) {
  within_limits(*context_, [&] {
    elaborate_exports(*context_, scope);
    if (!context_->diagnostics.has_errors()) check_applications_agree(*context_, scope);
    if (!context_->diagnostics.has_errors()) warn_of_undetermined_types(*context_, scope);
    resolve_narrow_operators(*context_);
  });
  return std::move(context_->program);
}

}  // namespace tenon::elaborate
