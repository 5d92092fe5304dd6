#pragma once

#include "syntax/core_ast.hpp"

/// What templates and the `export` clause have in common, and the clause itself. Every `Literal`
/// here is a string.
namespace tenon::syntax {

enum class DirectiveKind { header, link, package, code };

struct TemplateDirective {
  DirectiveKind kind;
  Literal text;
};

/// `static`, `cut`, `release`, `scoped`, `malloc`, `malloc "allocator"`, `until owner` or
/// `per owner`.
struct SlotMarker {
  Name word{};
  std::optional<Literal> allocator{};
  Name owner{};
};

/// A parameter, a result or a struct's member: `name "place" markers : type`. A callback's name in
/// the place of a type is a `ConstructedType`.
struct TemplateSlot {
  Name name{};
  /// Optional in a member, and absent in an exception's payload.
  TypeId type{};
  std::optional<Literal> place{};
  std::vector<SlotMarker> markers{};
};

/// `(a : t, b : u)`, which is a tuple, or `{a : t, b : u}`.
struct SlotGroup {
  std::vector<TemplateSlot> slots{};
  bool is_record = false;
};

/// `Exception payload => "value"`. Without an exception, it is `_ => "value"`.
struct FailureArm {
  Span span{};
  std::optional<LongName> exception{};
  std::optional<TemplateSlot> payload{};
  Literal value{};
};

/// `with shared returns "value" handle arms`, where each part is optional.
struct Outcomes {
  std::optional<Name> shared{};
  std::optional<Literal> success{};
  std::vector<FailureArm> arms{};
};

struct TemplateCallback {
  Name name;
  std::vector<TemplateSlot> parameters;
  std::vector<TemplateSlot> results;
  Literal signature;
  // Only in a template.
  /// `data "expression"`
  std::optional<Literal> data{};
  Outcomes outcomes{};
};

/// `type type "c_name"`, or `val value : type "c_name"`: tenon writes the prototype.
struct NamedExport {
  std::optional<LongName> value{};
  TypeId type{};
  Literal c_name{};
  Outcomes outcomes{};
};

/// `datatype type "c_name"`, `struct type "c_name" {members}` or `exception name "c_name"`: tenon
/// writes what the host needs to look into it.
struct RichExport {
  enum class Kind { datatype, structure, exception };

  Kind kind = Kind::datatype;
  TypeId type{};
  std::optional<LongName> exception{};
  Literal c_name{};
  std::vector<TemplateSlot> members{};
};

/// `type type = "C TYPE *" freed "function"`
struct HandleMapping {
  TypeId type;
  Literal spelling;
  std::optional<Literal> freed_by;
};

/// `type type = "C TYPE" {members}`
struct StructMapping {
  TypeId type;
  Literal spelling;
  std::vector<TemplateSlot> members;
};

/// `Constructor "TAG" of member`
struct AlternativeMapping {
  LongName constructor{};
  Literal tag{};
  std::optional<TemplateSlot> argument{};
};

/// `datatype type = "C TYPE" tag "member" (alternatives)`. An enum has no `tag`.
struct DatatypeMapping {
  TypeId type;
  Literal spelling;
  std::optional<Literal> tag_member;
  std::vector<AlternativeMapping> alternatives;
};

/// `failure name = outcomes`
struct SharedOutcomes {
  Name name;
  Outcomes outcomes;
};

/// `val value (parameters) : (results) = "PROTOTYPE" outcomes`
struct FunctionExport {
  LongName value;
  /// One for each curried argument.
  std::vector<SlotGroup> parameters;
  SlotGroup results;
  Literal prototype;
  Outcomes outcomes;
};

/// `val value : type = "DECLARATION"`
struct VariableExport {
  LongName value;
  TypeId type;
  Literal declaration;
};

struct ExportItem {
  Span span{};
  std::variant<NamedExport, TemplateDirective, HandleMapping, StructMapping, DatatypeMapping,
               TemplateCallback, SharedOutcomes, FunctionExport, VariableExport, RichExport>
      node{};
};

struct ExportClause {
  Span span{};
  std::vector<ExportItem> items{};
};

}  // namespace tenon::syntax
