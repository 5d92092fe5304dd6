#include "ada/program/ada_emission.hpp"

#include <utility>

#include "ada/text/literal.hpp"
#include "support/internal_error.hpp"

namespace tenon::ada {

std::string AdaEmission::support(const std::string& name) const {
  return symbols.hiding.contains(folded(name)) ? "Tenon." + name : name;
}

std::string AdaEmission::type(mil::TypeId id) const {
  id = program.layouts.representation(id);
  if (!symbols.types[id].name.empty()) return symbols.types[id].name;
  if (id == source.string_type) return support("Text");
  if (id == source.bool_type) return "Boolean";
  const auto* scalar = std::get_if<core::Scalar>(&source.types[id]);
  if (scalar == nullptr) {
    ensure(program.layouts.is_unit(id), "a type has no name in Ada");
    return support("Unit");
  }
  if (*scalar == core::Scalar::character) return "Character";
  if (*scalar == core::Scalar::intinf) return support("Int_Inf");
  if (core::is_real(*scalar) || core::bit_width(*scalar) != core::bit_width(source.default_int)) {
    return support(identifier_for(core::name_of(*scalar)));
  }
  return support(core::is_int(*scalar) ? "Int" : "Word");
}

std::string AdaEmission::bare_type(mil::TypeId id) const {
  return is_finalised(source, id) ? symbols.types[id].bare : type(id);
}

std::string AdaEmission::cell_type(mil::TypeId id) const {
  if (id == source.string_type) return support("Text_Cell");
  const std::string& cell = symbols.types[id].cell;
  return cell.empty() ? type(backend::element_of(source, id)) : cell;
}

std::string AdaEmission::items_type(mil::TypeId id) const {
  return id == source.string_type ? support("Text_Items") : symbols.types[id].items;
}

std::string AdaEmission::contents(mil::TypeId ref) const {
  return symbols.types[ref].cell.empty() ? "all" : "Contents";
}

const core::Scalar* AdaEmission::plain_scalar(mil::TypeId id) const {
  const auto* scalar = std::get_if<core::Scalar>(&source.types[id]);
  return scalar != nullptr && *scalar != core::Scalar::intinf ? scalar : nullptr;
}

bool AdaEmission::is_number(mil::TypeId id) const {
  const core::Scalar* scalar = plain_scalar(id);
  return scalar != nullptr && *scalar != core::Scalar::character;
}

Phrase AdaEmission::bare_zero(mil::TypeId id) {
  id = program.layouts.representation(id);
  if (!symbols.types[id].zero.empty()) {
    demands.zeroes.insert(id);
    return {symbols.types[id].zero};
  }
  if (const auto* scalar = std::get_if<core::Scalar>(&source.types[id])) {
    return core::is_real(*scalar) ? untyped("0.0") : integer_literal(*scalar, 0);
  }
  switch (program.layouts[id].shape) {
    case mil::Shape::unit:
      return {support("Nothing")};
    case mil::Shape::truth:
      return {"False"};
    case mil::Shape::enumeration:
      return {symbols.constructors[source.datatype(id)->constructors.front()].enumerator};
    default:
      return untyped("null");
  }
}

Phrase AdaEmission::zero(mil::TypeId id) {
  return is_finalised(source, id) ? untyped("null") : bare_zero(id);
}

const ExceptionNames& AdaEmission::exceptions() {
  demands.exceptions = true;
  return symbols.exceptions;
}

NameScope AdaEmission::local_scope(Words avoided) const {
  return NameScope([this, avoided = std::move(avoided)](const std::string& name) {
    return is_support_name(name) || symbols.visible_everywhere.contains(name) ||
           avoided.contains(name);
  });
}

}  // namespace tenon::ada
