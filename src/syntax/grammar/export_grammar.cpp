#include "syntax/grammar/entry_points.hpp"
#include "syntax/grammar/slot_rules.hpp"

// The `export` clause.
namespace tenon::syntax::grammar {
namespace {

using Node = decltype(ExportItem::node);

constexpr auto directive(std::string_view keyword, DirectiveKind kind) {
  return (word(keyword) >> string)->*[kind](const Phrase&, Literal text) {
    return Node{TemplateDirective{kind, std::move(text)}};
  };
}

constexpr auto directives =
    directive("header", DirectiveKind::header) | directive("link", DirectiveKind::link) |
    directive("package", DirectiveKind::package) | directive("code", DirectiveKind::code);

constexpr auto c_name = phrase_called<Literal>("a C name in quotes", string);

/// What may follow the type in `type` and `val`: `"name"`, or `= "C text"`.
struct Spelling {
  bool is_defined = false;
  Literal text{};
};

constexpr auto spelling = (flag(ahead(TokenKind::equals) >> equals) >> c_name)->*make<Spelling>;

constexpr auto type_item = primitive<Node>([](State& state, Node& node) {
  if (!run(type_, state, x3::unused)) return false;
  const auto exported = require<TypeId>(type, state);
  auto [is_defined, text] = require<Spelling>(spelling, state);
  if (!is_defined) {
    node = NamedExport{std::nullopt, exported, std::move(text)};
  } else if (state.next().kind == TokenKind::left_brace) {
    node = StructMapping{exported, std::move(text),
                         require<std::vector<TemplateSlot>>(members, state)};
  } else {
    constexpr auto freed_by = if_present(one_of<Literal>(word("freed") >> c_name));
    node =
        HandleMapping{exported, std::move(text), require<std::optional<Literal>>(freed_by, state)};
  }
  return true;
});

constexpr auto datatype_item = primitive<Node>([](State& state, Node& node) {
  if (!run(datatype_, state, x3::unused)) return false;
  const auto exported = require<TypeId>(type, state);
  auto [is_defined, text] = require<Spelling>(spelling, state);
  if (!is_defined) {
    node = RichExport{.type = exported, .c_name = std::move(text)};
    return true;
  }
  constexpr auto tag = if_present(one_of<Literal>(word("tag") >> string));
  node = DatatypeMapping{exported, std::move(text), require<std::optional<Literal>>(tag, state),
                         require<std::vector<AlternativeMapping>>(alternatives, state)};
  return true;
});

Node finish_struct(const Phrase&, TypeId exported, Literal name, std::vector<TemplateSlot> order) {
  return RichExport{RichExport::Kind::structure, exported, {}, std::move(name), std::move(order)};
}

constexpr auto struct_item = (struct_ >> type >> c_name >> maybe(members))->*finish_struct;

Node finish_exported_exception(const Phrase&, LongName exception, Literal name) {
  return RichExport{RichExport::Kind::exception, {}, std::move(exception), std::move(name)};
}

constexpr auto exception_item =
    (exception_ >> long_value_name >> c_name)->*finish_exported_exception;

constexpr auto callback_item = (word("callback") >> callback_declaration)->*make<Node>;

constexpr auto failure_item =
    (word("failure") >> value_name >> equals >> outcomes)->*make<SharedOutcomes>->*make<Node>;

SlotGroup finish_record(const Phrase&, std::vector<TemplateSlot> fields) {
  return {std::move(fields), true};
}

constexpr auto slot_group = one_of<SlotGroup>(
    slots->*make<SlotGroup> | (left_brace >> slot % comma >> right_brace)->*finish_record);

Node finish_function(State& state, LongName name) {
  FunctionExport function{std::move(name), require<std::vector<SlotGroup>>(+slot_group, state),
                          require<SlotGroup>(colon >> slot_group, state),
                          require<Literal>(equals >> string, state),
                          require<Outcomes>(outcomes, state)};
  return function;
}

Node finish_value(State& state, LongName name) {
  const auto instance = require<TypeId>(colon >> type, state);
  auto [is_defined, text] = require<Spelling>(spelling, state);
  if (is_defined) return VariableExport{std::move(name), instance, std::move(text)};
  return NamedExport{std::move(name), instance, std::move(text),
                     require<Outcomes>(outcomes, state)};
}

constexpr auto value_item = primitive<Node>([](State& state, Node& node) {
  if (!run(val_, state, x3::unused)) return false;
  auto name = require<LongName>(-op_ >> long_operator_name, state);
  const TokenKind next = state.next().kind;
  const bool has_slots = next == TokenKind::left_parenthesis || next == TokenKind::left_brace;
  node = has_slots ? finish_function(state, std::move(name)) : finish_value(state, std::move(name));
  return true;
});

ExportItem finish_item(const Phrase& phrase, Node node) {
  return {phrase.span(), std::move(node)};
}

ExportClause finish_exports(const Phrase& phrase, std::vector<ExportItem> items) {
  return {phrase.span(), std::move(items)};
}

constexpr auto export_item =
    phrase_called<Node>("an exported `type` or `val`",
                        type_item | value_item | datatype_item | struct_item | exception_item |
                            callback_item | failure_item | directives)
        ->*finish_item;

constexpr auto export_clause =
    (word("export") >> *(export_item >> *semicolon) >> end_)->*finish_exports;

}  // namespace

ExportClause parse_export_clause(State& state) {
  return require<ExportClause>(export_clause, state);
}

}  // namespace tenon::syntax::grammar
