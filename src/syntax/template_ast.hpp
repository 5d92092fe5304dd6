#pragma once

#include "syntax/boundary_ast.hpp"

/// A template as it was written. Every `Literal` here is a string.
namespace tenon::syntax {

/// `target ada`
struct TemplateTarget {
  Name language;
};
struct TemplateType {
  Name name;
  bool equality = false;
  Literal spelling;
  std::optional<Literal> finaliser;
};
/// `type name = "C TYPE *" holds contents`
struct TemplateHandle {
  Name name;
  Literal spelling;
  TypeId contents;
};
struct TemplateException {
  Name name;
  /// Optional.
  TypeId argument;
};
/// `val name : type = "expression"`
struct TemplateConstant {
  Name name;
  TypeId type;
  Literal text;
};
struct TemplatePrimitive {
  Name name;
  std::vector<TemplateSlot> parameters;
  std::vector<TemplateSlot> results;
  bool pure = false;
  std::optional<Name> intrinsic;
  Literal text;
};

struct TemplateItem {
  Span span{};
  std::variant<TemplateDirective, TemplateTarget, TemplateType, TemplateException, TemplateConstant,
               TemplatePrimitive, TemplateCallback, TemplateHandle, StructMapping, DatatypeMapping>
      node{};
};

struct Template {
  Name name{};
  std::vector<TemplateItem> items{};
};

}  // namespace tenon::syntax
