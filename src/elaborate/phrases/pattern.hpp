#pragma once

#include "elaborate/elaboration.hpp"
#include "elaborate/names.hpp"

namespace tenon::elaborate {

/// Elaborates patterns whose variables must all differ, and gathers those variables.
class PatternElaborator {
 public:
  /// `phrase` is what an error calls the patterns together.
  PatternElaborator(Elaboration& context, const Environment& scope,
                    std::string_view phrase = "pattern");

  core::PatternId elaborate(syntax::PatternId pattern);
  /// Binds a name whatever it meant before, as `fun` does.
  core::VariableId bind(const syntax::Name& name, TypeId type);

  const std::vector<core::VariableId>& variables() const { return variables_; }

 private:
  using Form = decltype(core::Pattern::form);

  core::PatternId add(Form form, TypeId type, Span span);
  core::PatternId add_error(Span span);
  TypeId type_of(core::PatternId pattern) const;
  const Value* find_constructor(const syntax::LongName& name);
  core::PatternId construct(const Value& constructor, core::PatternId argument, TypeId type,
                            Span span);
  void annotate(core::PatternId pattern, syntax::TypeId annotation);

  core::PatternId elaborate(const syntax::WildcardPattern& node, Span span);
  core::PatternId elaborate(const syntax::Literal& node, Span span);
  core::PatternId elaborate(const syntax::NamePattern& node, Span span);
  core::PatternId elaborate(const syntax::ConstructedPattern& node, Span span);
  core::PatternId elaborate(const syntax::RecordPattern& node, Span span);
  core::PatternId elaborate(const syntax::TuplePattern& node, Span span);
  core::PatternId elaborate(const syntax::ListPattern& node, Span span);
  core::PatternId elaborate(const syntax::TypedPattern& node, Span span);
  core::PatternId elaborate(const syntax::LayeredPattern& node, Span span);

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  DistinctNames names_;
  std::vector<core::VariableId> variables_;
};

/// `scope` with the variables of a pattern, none of which is polymorphic.
Environment with_variables(const Elaboration& context, Environment scope,
                           const std::vector<core::VariableId>& variables);

/// What a variable's name means.
Value value_of(const Elaboration& context, core::VariableId variable, bool polymorphic);

/// The type of one use of a value.
TypeId instance_of(Elaboration& context, const Value& value, Span use);

}  // namespace tenon::elaborate
