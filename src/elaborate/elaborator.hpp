#pragma once

#include <memory>

#include "core/program.hpp"
#include "elaborate/environment.hpp"
#include "elaborate/options.hpp"
#include "support/diagnostic.hpp"
#include "syntax/ast.hpp"

namespace tenon::elaborate {

struct Elaboration;

/// An int or word type of a width that is not built in.
struct NarrowType {
  bool is_int = false;
  int width = 0;
};

/// Type-checks the files of one program, one after another, and gathers them into Core.
///
/// A file that `Sources` marks as library adds to `Program::library`, gives no warnings, and may
/// claim intrinsics. Elaboration goes on after an error, so that one run reports them all.
class Elaborator {
 public:
  Elaborator(const syntax::Ast& ast, const Sources& sources, Diagnostics& diagnostics,
             Options options);
  ~Elaborator();

  /// The built-in types, constructors, exceptions and operators, which every file sees.
  Environment builtins() const;
  /// The names `int8` to `intinf`, which only the Basis and its templates see.
  Environment sized_types() const;

  /// Lets a misspelt name suggest a module of the Basis that has not been loaded.
  void add_suggestion(syntax::ModuleKind kind, std::string name);

  /// Each returns only what the file declares. An export clause is kept until `finish`.
  Environment elaborate(const syntax::ProgramFile& file, const Environment& scope,
                        Warnings warnings = {});
  Environment elaborate(const syntax::TemplateFile& file, const Environment& scope);

  /// Lets literals and overloaded operators have the type `int` or `word` of each structure that
  /// a file of the Basis has declared.
  void adopt_narrow_types(const Environment& declared, NarrowType narrow);

  /// Takes `core::Hooks` from the structure `TopLevel` of `scope`.
  void set_hooks(const Environment& scope);

  /// Whether values will cross in ways that need the Basis's `Marshal`, which `scope` then has.
  bool needs_marshal() const;
  void set_marshal(const Environment& scope);
  /// The further structures of the Basis that a component's generated functions call.
  std::vector<std::string> needed_helpers() const;
  void add_helper(const std::string& name, const Environment& scope);

  /// Elaborates the export clauses against what is in scope at the end of the program, and gives
  /// the program up. It must not be translated if there were errors.
  core::Program finish(const Environment& scope);

 private:
  std::unique_ptr<Elaboration> context_;
};

}  // namespace tenon::elaborate
