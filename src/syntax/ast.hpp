#pragma once

#include "syntax/module_ast.hpp"
#include "syntax/template_ast.hpp"

namespace tenon::syntax {

/// The nodes of every file that a run has parsed. References stay valid as files are added.
struct Ast {
  Arena<TypeId, Type> types;
  Arena<PatternId, Pattern> patterns;
  Arena<ExpressionId, Expression> expressions;
  Arena<DeclarationId, Declaration> declarations;
  Arena<StructureId, Structure> structures;
  Arena<SignatureId, Signature> signatures;
  Arena<SpecificationId, Specification> specifications;

  const Type& operator[](TypeId id) const { return types[id]; }
  const Pattern& operator[](PatternId id) const { return patterns[id]; }
  const Expression& operator[](ExpressionId id) const { return expressions[id]; }
  const Declaration& operator[](DeclarationId id) const { return declarations[id]; }
  const Structure& operator[](StructureId id) const { return structures[id]; }
  const Signature& operator[](SignatureId id) const { return signatures[id]; }
  const Specification& operator[](SpecificationId id) const { return specifications[id]; }
};

/// The first use that a file makes of a module's name, or of the first part of a long name.
struct Mention {
  ModuleKind kind;
  Name name;
};

/// A `.sml`, `.sig`, `.fun` or `.rml` file.
struct ProgramFile {
  FileId file{};
  std::optional<ExportClause> exports{};
  /// Top-level declarations, in the groups that semicolons separate. Overloading and flexible
  /// records are settled by the end of each group.
  std::vector<Declarations> groups{};
  std::vector<Mention> mentions{};
};

/// A `.tmpl` file.
struct TemplateFile {
  FileId file{};
  std::vector<Template> templates{};
  std::vector<Mention> mentions{};
};

}  // namespace tenon::syntax
