#include "bind/macros.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>
#include <utility>

namespace tenon::bind {
namespace {

/// Whether a macro's body can be tried as an expression without upsetting what follows it.
bool is_self_contained(const Macro& macro) {
  int depth = 0;
  for (const std::string& token : macro.body) {
    if (token == "{" || token == "}" || token == ";") return false;
    if (token == "(" || token == "[") ++depth;
    if ((token == ")" || token == "]") && --depth < 0) return false;
  }
  return depth == 0 && !macro.has_parameters;
}

/// The compiler objects only to the first call of an undeclared function, and declares it there.
bool calls_undeclared(CXCursor cursor, CXFile probes) {
  if (cursor.kind == CXCursor_DeclRefExpr) {
    const Place declared = place_of(clang_getCursorLocation(clang_getCursorReferenced(cursor)));
    return clang_File_isEqual(declared.file, probes) != 0;
  }
  return std::ranges::any_of(children_of(cursor),
                             [&](CXCursor child) { return calls_undeclared(child, probes); });
}

/// The variables of the lines that compile, by name.
std::map<std::string, CXCursor> accepted_probes(const Unit& unit) {
  std::set<unsigned> failed;
  for (const CompileError& error : unit.errors()) failed.insert(error.line);
  std::map<std::string, CXCursor> probes;
  for (const CXCursor probe : unit.declarations()) {
    if (probe.kind != CXCursor_VarDecl) continue;
    const Place place = place_of(clang_getCursorLocation(probe));
    if (failed.contains(place.line) || calls_undeclared(probe, place.file)) continue;
    probes.emplace(name_of(probe), probe);
  }
  return probes;
}

std::optional<CXCursor> find_inside(CXCursor cursor, CXCursorKind kind) {
  if (cursor.kind == kind) return cursor;
  for (const CXCursor child : children_of(cursor)) {
    if (const auto found = find_inside(child, kind)) return found;
  }
  return std::nullopt;
}

/// A `char *` that is made from a number, such as `(char *)-1`, is no text.
Constant::Form form_of_pointer(CXCursor probe, CXType written) {
  const auto text = find_inside(probe, CXCursor_StringLiteral);
  if (!text) {
    return find_inside(probe, CXCursor_DeclRefExpr) ? Constant::Form::text : Constant::Form::other;
  }
  const bool has_nul = name_of(*text).find("\\000") != std::string::npos;
  return has_nul && written.kind == CXType_ConstantArray ? Constant::Form::text_with_nul
                                                         : Constant::Form::text;
}

/// `written` is the type before an array decays.
Constant read_constant(Declaration declaration, CXCursor probe, CXType written) {
  const Type& type = *declaration.type;
  if (points_to(type, Type::Kind::character)) {
    return {std::move(declaration), form_of_pointer(probe, written)};
  }
  const bool is_number = type.kind == Type::Kind::integer || type.kind == Type::Kind::enumeration;
  const CXEvalResult value = is_number ? clang_Cursor_Evaluate(probe) : nullptr;
  if (value == nullptr) return {std::move(declaration)};
  const bool is_signed = clang_EvalResult_isUnsignedInt(value) == 0;
  const unsigned long long bits = clang_EvalResult_getAsUnsigned(value);
  clang_EvalResult_dispose(value);
  return number_constant(std::move(declaration), bits, is_signed);
}

/// The compiler has resolved typedefs for this machine, so a `long` may stand for an `int64_t`.
std::shared_ptr<const Type> portable(const std::shared_ptr<const Type>& type) {
  if (!type->is_long) return type;
  auto widest = std::make_shared<Type>(*type);
  widest->spelling = type->is_signed ? "tn_int64" : "tn_word64";
  return widest;
}

const char* why_skipped(const Macro& macro) {
  return macro.has_parameters ? "a macro with parameters has no type"
                              : "this macro is no expression";
}

}  // namespace

std::string probes_for(const std::vector<Macro>& macros) {
  std::string text;
  for (const Macro& macro : macros) {
    text += fmt::format("#ifdef {0}\nstatic int tenon_defined_{0};\n#endif\n", macro.name);
  }
  for (const Macro& macro : macros) {
    if (macro.origin == Origin::foreign || !is_self_contained(macro)) continue;
    text += fmt::format("static __auto_type tenon_value_{0} = ({0});\n", macro.name);
    text += fmt::format("static __typeof__(({0})) *tenon_type_{0};\n", macro.name);
  }
  return text;
}

void drop_undefined(const Unit& unit, std::vector<Macro>& macros) {
  const std::map<std::string, CXCursor> probes = accepted_probes(unit);
  std::erase_if(
      macros, [&](const Macro& macro) { return !probes.contains("tenon_defined_" + macro.name); });
}

void read_probes(const Unit& unit, const std::vector<Macro>& macros, TypeReader& types,
                 Header& header) {
  const std::map<std::string, CXCursor> probes = accepted_probes(unit);
  const auto type_of = [](CXCursor probe) {
    return clang_getCanonicalType(clang_getCursorType(probe));
  };
  for (const Macro& macro : macros) {
    const auto value = probes.find("tenon_value_" + macro.name);
    const auto typed = probes.find("tenon_type_" + macro.name);
    const CXType written =
        typed == probes.end() ? CXType{} : clang_getPointeeType(type_of(typed->second));
    if (value != probes.end()) {
      Declaration constant{macro.name, types.read(type_of(value->second)), macro.origin};
      header.constants.push_back(read_constant(std::move(constant), value->second, written));
    } else if (macro.origin == Origin::included) {
      continue;
    } else if (typed != probes.end()) {
      header.variables.push_back({macro.name, portable(types.read_decayed(written)), Origin::part});
    } else {
      header.skipped.push_back({macro.name, why_skipped(macro)});
    }
  }
}

Constant number_constant(Declaration declaration, unsigned long long bits, bool is_signed) {
  const auto value = static_cast<std::int64_t>(bits);
  Constant constant{std::move(declaration), Constant::Form::other, bits};
  if (!std::in_range<std::int32_t>(value)) constant.form = Constant::Form::above_32_bits;
  if (!is_signed && value < 0) constant.form = Constant::Form::above_63_bits;
  return constant;
}

}  // namespace tenon::bind
