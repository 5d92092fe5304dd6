#include "syntax/grammar/entry_points.hpp"
#include "syntax/grammar/slot_rules.hpp"

// Templates.
namespace tenon::syntax::grammar {
namespace {

template <class Form>
constexpr auto item = [](const Phrase& phrase, auto... parts) {
  return TemplateItem{phrase.span(), Form{std::move(parts)...}};
};

constexpr auto directive(TokenKind keyword, DirectiveKind kind) {
  return (token(keyword) >> string)->*[kind](const Phrase& phrase, Literal text) {
    return item<TemplateDirective>(phrase, kind, std::move(text));
  };
}

constexpr auto directives = directive(TokenKind::header, DirectiveKind::header) |
                            directive(TokenKind::link, DirectiveKind::link) |
                            directive(TokenKind::package, DirectiveKind::package) |
                            directive(TokenKind::code, DirectiveKind::code);

constexpr auto target = (token(TokenKind::target) >> module_name)->*item<TemplateTarget>;

/// A finaliser, if there is one, or what a handle holds.
using TypeEnding = std::variant<std::optional<Literal>, TypeId>;

constexpr auto type_ending = maybe(one_of<TypeEnding>(
    (word("finalize") >> string)->*make<TypeEnding> | (word("holds") >> type)->*make<TypeEnding>));

TemplateItem finish_type(const Phrase& phrase, Name name, Literal spelling, TypeEnding rest) {
  if (const auto* contents = std::get_if<TypeId>(&rest)) {
    return item<TemplateHandle>(phrase, std::move(name), std::move(spelling), *contents);
  }
  const bool equality = phrase.first->kind == TokenKind::eqtype;
  return item<TemplateType>(phrase, std::move(name), equality, std::move(spelling),
                            std::get<0>(std::move(rest)));
}

constexpr auto foreign_type =
    ((type_ | eqtype_) >> type_name >> equals >> string >> type_ending)->*finish_type;

constexpr auto at_struct = ahead(TokenKind::type, TokenKind::long_name) |
                           ahead(TokenKind::type, TokenKind::alphanumeric, TokenKind::equals,
                                 TokenKind::literal, TokenKind::left_brace);
constexpr auto struct_type =
    (at_struct >> type_ >> type >> equals >> string >> members)->*item<StructMapping>;

constexpr auto mapped_datatype =
    (datatype_ >> type >> equals >> string >> if_present(one_of<Literal>(word("tag") >> string)) >>
     alternatives)
        ->*item<DatatypeMapping>;

constexpr auto exception =
    (exception_ >> value_name >> maybe(of_ >> type))->*item<TemplateException>;

constexpr auto at_constant = ahead(TokenKind::val, TokenKind::alphanumeric, TokenKind::colon) |
                             ahead(TokenKind::val, TokenKind::symbolic, TokenKind::colon);
constexpr auto constant = (at_constant >> val_ >> value_name >> colon >> type >> equals >> string)
                              ->*item<TemplateConstant>;

/// `val name = "text"`, a constant without a type. Only `templates/ada` has a use for it.
TemplateItem finish_text(const Phrase& phrase, Name name, Literal text) {
  return item<TemplateConstant>(phrase, std::move(name), TypeId{}, std::move(text));
}

constexpr auto at_text = ahead(TokenKind::val, TokenKind::alphanumeric, TokenKind::equals);
constexpr auto text_alone = (at_text >> val_ >> value_name >> equals >> string)->*finish_text;

constexpr auto intrinsic = maybe((word("intrinsic") >> value_name)->*make<std::optional<Name>>);
constexpr auto macro = (val_ >> -op_ >> operator_name >> slots >> colon >> slots >>
                        flag(word("pure")) >> intrinsic >> equals >> string)
                           ->*item<TemplatePrimitive>;

TemplateItem finish_callback(const Phrase& phrase, TemplateCallback declared,
                             std::optional<Literal> data, Outcomes endings) {
  declared.data = std::move(data);
  declared.outcomes = std::move(endings);
  return {phrase.span(), std::move(declared)};
}

constexpr auto callback = (token(TokenKind::callback) >> callback_declaration >>
                           if_present(one_of<Literal>(word("data") >> string)) >> outcomes)
                              ->*finish_callback;

constexpr auto template_item = phrase_called<TemplateItem>(
    "a template item", directives | target | struct_type | foreign_type | mapped_datatype |
                           exception | constant | text_alone | macro | callback);

constexpr auto whole_template =
    (token(TokenKind::template_) >> module_name >> *(template_item >> *semicolon) >> end_)
        ->*make<Template>;

}  // namespace

std::vector<Template> parse_templates(State& state) {
  return require<std::vector<Template>>(+whole_template >> at_end_of_file, state);
}

}  // namespace tenon::syntax::grammar
