#include "elaborate/boundary/exported_variable.hpp"

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/header_exports.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/names.hpp"

namespace tenon::elaborate {
namespace {

/// What a top-level variable is declared to be. Absent if it is a part of a pattern, or a function.
core::ExpressionId definition_of(const core::Program& program, core::VariableId variable) {
  for (const core::DeclarationId id : program.top_level) {
    const auto* declaration = std::get_if<core::ValueDeclaration>(&program.declarations[id].form);
    if (declaration == nullptr) continue;
    const auto* bound =
        std::get_if<core::BindPattern>(&program.patterns[declaration->pattern].form);
    if (bound != nullptr && bound->variable == variable) return declaration->value;
  }
  return {};
}

std::optional<core::Initialiser> constant_for(const core::Program& program,
                                              const core::Crossing& crossing,
                                              core::ConstructorId constructor) {
  if (constructor == program.builtins.true_value) return core::Initialiser{"1"};
  if (constructor == program.builtins.false_value) return core::Initialiser{"0"};
  if (constructor == program.builtins.none) return core::Initialiser{"NULL"};
  const auto found =
      std::ranges::find(crossing.alternatives, constructor, &core::Alternative::constructor);
  if (found == crossing.alternatives.end() || !crossing.tag_member.empty()) return std::nullopt;
  return core::Initialiser{found->tag.text};
}

/// C89 gives an integer that has no suffix at most a `long`, which may have 32 bits.
std::string with_width(const std::string& number) {
  constexpr std::size_t surely_narrow = 9;
  if (number == "-9223372036854775808") return "TN_INT64_MIN";
  const bool is_negative = number.starts_with('-');
  const std::string digits = number.substr(is_negative ? 1 : 0);
  if (digits.size() <= surely_narrow || digits.find_first_not_of("0123456789") != std::string::npos)
    return number;
  return (is_negative ? "-TN_INT64(" : "TN_WORD64(") + digits + ')';
}

/// The value as a constant of C's, if the source gives it as a literal or a constructor.
std::optional<core::Initialiser> initialiser_for(Elaboration& context, core::ExpressionId value,
                                                 const core::Crossing& crossing) {
  const core::Program& program = context.program;
  while (const auto* use = std::get_if<core::VariableUse>(&program.expressions[value].form)) {
    value = definition_of(program, use->variable);
    if (!value.valid()) return std::nullopt;
  }
  const auto& form = program.expressions[value].form;
  if (const auto* use = std::get_if<core::ConstructorUse>(&form)) {
    return constant_for(program, crossing, use->constructor);
  }
  const auto* literal = std::get_if<core::Literal>(&form);
  if (literal == nullptr || crossing.form == core::Crossing::Form::handle) return std::nullopt;
  if (crossing.form == core::Crossing::Form::string) return core::Initialiser{literal->text, true};
  if (context.types.resolve(crossing.type) != context.types.resolve(context.character)) {
    return core::Initialiser{with_width(literal->text)};
  }
  return core::Initialiser{"(char)" + std::to_string(static_cast<unsigned char>(literal->text[0]))};
}

}  // namespace

std::optional<core::ExportedVariable> elaborate_variable(const BoundaryScope& scope,
                                                         const syntax::VariableExport& written,
                                                         Span span) {
  Elaboration& context = scope.context;
  const Span where = written.declaration.span;
  const TypeId type = monomorphic_type(context, scope.environment, written.type);
  const core::ExpressionId value = use_exported(context, scope.environment, written.value, type);
  if (!value.valid() || !check_c_text(context, written.declaration, CTextKind::statements))
    return std::nullopt;
  const auto [name, hole, in_c] = read_declaration(written.declaration.text);
  if (name.empty() || context.types.as<core::Arrow>(type) != nullptr) {
    context.error(where, "this is not the declaration of a C variable")
        .help("a function has slots: val f (a : T) : (r : U) = \"R name(A `a`)\"");
    return std::nullopt;
  }
  const core::CrossingId crossing = scope.mappings.find(type, in_c.written, where);
  if (!crossing.valid()) return std::nullopt;

  const bool is_array = in_c.written.ends_with(']');
  const core::Crossing& described = context.program.crossings[crossing];
  const core::CPlace place{.span = where,
                           .value = {name},
                           .is_array = is_array,
                           .indirect = described.is_by_value() && !in_c.pointee.empty(),
                           .lifetime = core::Lifetime{core::Lifetime::Kind::forever}};
  core::ExportedVariable variable{span, value, in_c.written, {name, place, crossing}};
  scope.mappings.check(variable.member, Flow::out_of_ml);
  if (!place.indirect) variable.initialiser = initialiser_for(context, value, described);
  if (variable.initialiser) return variable;
  if (in_c.written.ends_with("[]")) {
    context.error(where, backquoted(name) + " needs its size, because ML computes its value")
        .label(written.value.span, "this is not declared as a literal");
  }
  if (core::writable_type(in_c.written) != in_c.written) {
    variable.member.place.value.text = core::writable_name(name);
  }
  return variable;
}

}  // namespace tenon::elaborate
