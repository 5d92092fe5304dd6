#include "c/program/c_emission.hpp"

#include <utility>

#include "support/internal_error.hpp"

namespace tenon::c {
namespace {

using core::Scalar;
using mil::Shape;

std::string scalar_type(Scalar scalar, Scalar default_int) {
  if (scalar == Scalar::real64) return "double";
  if (scalar == Scalar::real32) return "float";
  if (scalar == Scalar::character) return "char";
  if (core::bit_width(scalar) != core::bit_width(default_int)) {
    return "tn_" + std::string(core::name_of(scalar));
  }
  return core::is_int(scalar) ? "tn_int" : "tn_word";
}

std::string trimmed(const std::string& text) {
  const std::size_t begin = text.find_first_not_of(" \t\n");
  if (begin == std::string::npos) return {};
  return text.substr(begin, text.find_last_not_of(" \t\n") + 1 - begin);
}

}  // namespace

std::string pointer_to(const std::string& type) {
  return declarator(type, "*");
}

std::string CEmission::bare_type(mil::TypeId id) const {
  if (!symbols.types[id].name.empty()) return symbols.types[id].name;
  if (id == source.string_type) return "tn_string";
  if (id == source.bool_type) return "int";
  const sil::Type& definition = source.types[id];
  if (const auto* scalar = std::get_if<Scalar>(&definition)) {
    return scalar_type(*scalar, source.default_int);
  }
  if (const auto* foreign = std::get_if<sil::ForeignType>(&definition)) {
    const std::string spelling = trimmed(foreign->definition.spelling.text);
    return spelling.empty() ? "void *" : spelling;
  }
  if (element_of(id).valid()) return pointer_to(type(element_of(id)));
  ensure(program.layouts.is_unit(id), "a type has no spelling in C");
  return "tn_unit";
}

std::string CEmission::type(mil::TypeId id) const {
  id = program.layouts.representation(id);
  return is_finalised(source, id) ? pointer_to(bare_type(id)) : bare_type(id);
}

const std::string& CEmission::record(mil::ConstructorId constructor) const {
  const std::string& own = symbols.constructors[constructor].record;
  return own.empty() ? symbols.types[source.constructors[constructor].type].record : own;
}

bool CEmission::is_pointer(mil::TypeId id) const {
  id = program.layouts.representation(id);
  if (const auto* foreign = std::get_if<sil::ForeignType>(&source.types[id])) {
    const std::string spelling = trimmed(foreign->definition.spelling.text);
    return is_finalised(source, id) || spelling.empty() || spelling.find('*') != std::string::npos;
  }
  return element_of(id).valid() || program.layouts[id].shape == Shape::boxed;
}

bool CEmission::may_be_struct(mil::TypeId id) const {
  id = program.layouts.representation(id);
  const auto* foreign = std::get_if<sil::ForeignType>(&source.types[id]);
  if (foreign == nullptr) return program.layouts[id].shape == Shape::flat;
  const std::string& spelling = foreign->definition.spelling.text;
  if (spelling.find('*') != std::string::npos) return false;
  for (const std::string_view word : words_in(spelling)) {
    if (!is_among(word, " char short int long float double signed unsigned size_t ")) return true;
  }
  return false;
}

Expression CEmission::bare_zero(mil::TypeId id) {
  if (may_be_struct(id)) {
    demands.zeroes.insert(id);
    return atom(symbols.types[id].zero);
  }
  if (program.layouts[id].shape == Shape::enumeration) {
    return atom(symbols.constructors[source.datatype(id)->constructors.front()].enumerator);
  }
  return atom(is_pointer(id) && !is_finalised(source, id) ? "NULL" : "0");
}

Expression CEmission::zero(mil::TypeId id) {
  return is_pointer(id) ? atom("NULL") : bare_zero(id);
}

Origin CEmission::origin(const Span& span) const {
  if (!options.line_directives || !span.file.valid()) return {};
  return {sources[span.file].path, sources.position(span.file, span.begin).line};
}

Origin CEmission::origin(const core::Text& text) const {
  if (!is_marked(text.span, sources, options)) return {};
  return {sources[text.span.file].path, sources.position(text.span.file, text.span.begin).line};
}

MacroTokens CEmission::tokenise(const core::Text& text) const {
  return tokenise_macro(text.text,
                        origin(text) ? origins_of(text, sources) : std::vector<Origin>{});
}

NameScope CEmission::local_scope(Words avoided) const {
  return NameScope([this, avoided = std::move(avoided)](const std::string& name) {
    return host.is_unusable(name) || symbols.visible_everywhere.contains(name) ||
           avoided.contains(name) || name == "size_t";
  });
}

}  // namespace tenon::c
