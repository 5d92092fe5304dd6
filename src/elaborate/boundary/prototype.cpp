#include "elaborate/boundary/prototype.hpp"

#include <algorithm>
#include <cctype>
#include <set>

#include "elaborate/boundary/c_text.hpp"

namespace tenon::elaborate {
namespace {

bool is_qualifier(const std::string& token) {
  return is_one_of(token, {"const", "volatile", "restrict", "__restrict", "register"});
}

/// Drops the qualifiers of the value itself, and keeps those of what it points to.
CTokens unqualified(CTokens tokens) {
  const auto last_star = std::ranges::find(tokens.rbegin(), tokens.rend(), "*");
  // After a star, any word is a qualifier or a macro for one.
  const bool has_star = last_star != tokens.rend();
  const auto is_dropped = has_star ? is_identifier : is_qualifier;
  tokens.erase(std::remove_if(last_star.base(), tokens.end(), is_dropped), tokens.end());
  return tokens;
}

core::SpelledType read_type(CTokens tokens) {
  core::SpelledType type{.written = spell(tokens)};
  if (position_in(tokens, "(") < position_in(tokens, "[")) {
    type.assignable = type.written;
    return type;
  }
  if (const std::size_t open = position_in(tokens, "["); open < tokens.size()) {
    CTokens bound(tokens.begin() + std::ptrdiff_t(open + 1),
                  tokens.begin() + std::ptrdiff_t(closer_of(tokens, open)));
    std::erase_if(bound, [](const auto& word) { return is_qualifier(word) || word == "static"; });
    type.bound = spell(bound);
    const std::size_t rest = std::min(closer_of(tokens, open) + 1, tokens.size());
    const std::string rows = spell(CTokenSpan(tokens).subspan(rest));
    tokens.resize(open);
    if (!rows.empty()) {
      type.assignable = spell(tokens) + " (*)" + rows;
      return type;
    }
    tokens.emplace_back("*");
  }
  tokens = unqualified(std::move(tokens));
  type.assignable = spell(tokens);
  if (tokens.empty() || tokens.back() != "*") return type;
  tokens.pop_back();
  type.pointee = spell(unqualified(tokens));
  const auto own = std::ranges::find(tokens.rbegin(), tokens.rend(), "*").base();
  type.points_to_const = std::find(own, tokens.end(), "const") != tokens.end();
  return type;
}

bool is_type_word(const std::string& token) {
  return is_qualifier(token) ||
         is_one_of(token, {"void", "char", "short", "int", "long", "float", "double", "signed",
                           "unsigned", "_Bool", "_Complex"});
}

/// How likely a word is to name a type, rather than to be a macro such as `LIB_API`.
int likeness_to_type(const std::string& word) {
  if (is_type_word(word) || is_one_of(word, {"struct", "union", "enum"})) return 3;
  std::string capitals = word;
  for (char& letter : capitals) letter = char(std::toupper(static_cast<unsigned char>(letter)));
  for (const char* part : {"API", "EXPORT", "EXTERN", "PUBLIC", "CALL", "DECL", "DLL"}) {
    if (capitals.find(part) != std::string::npos) return 0;
  }
  return capitals == word ? 1 : 2;
}

/// `LIB_API const char *` is `const char *`.
CTokens without_macros(const CTokens& type) {
  const auto is_candidate = [](const std::string& word) {
    return is_identifier(word) && !is_qualifier(word) && !word.ends_with("CONST");
  };
  const auto declarator = std::ranges::find_if_not(type, is_identifier);
  int best = 0;
  for (auto word = type.begin(); word != declarator; ++word) {
    if (is_candidate(*word)) best = std::max(best, likeness_to_type(*word));
  }
  CTokens kept;
  for (auto word = type.begin(); word != declarator; ++word) {
    const bool is_tag = !kept.empty() && is_one_of(kept.back(), {"struct", "union", "enum"});
    if (is_tag || !is_candidate(*word) || likeness_to_type(*word) == best) kept.push_back(*word);
  }
  kept.insert(kept.end(), declarator, type.end());
  return kept;
}

/// Where the declared name stands. The size of `tokens` if there is none.
std::size_t position_of_name(CTokenSpan tokens) {
  const std::size_t end = std::min(position_in(tokens, ")"), position_in(tokens, "["));
  if (end > 0 && is_hole(tokens[end - 1])) return end - 1;
  const CTokenSpan type = tokens.first(std::max<std::size_t>(end, 1) - 1);
  const bool follows_type = !std::ranges::all_of(type, is_qualifier) &&
                            !is_one_of(type.back(), {"struct", "union", "enum"});
  const bool is_name =
      follows_type && is_identifier(tokens[end - 1]) && !is_type_word(tokens[end - 1]);
  return is_name ? end - 1 : tokens.size();
}

core::PrototypeParameter read_parameter(CTokens tokens, bool may_have_macros = false) {
  core::PrototypeParameter parameter;
  if (const std::size_t at = position_of_name(tokens); at < tokens.size()) {
    const std::string& token = tokens[at];
    (is_hole(token) ? parameter.hole : parameter.name) =
        is_hole(token) ? token.substr(1, token.size() - 2) : token;
    tokens.erase(tokens.begin() + std::ptrdiff_t(at));
  }
  parameter.type = read_type(may_have_macros ? without_macros(tokens) : tokens);
  return parameter;
}

std::vector<CTokens> split_at_commas(CTokenSpan tokens) {
  std::vector<CTokens> parts(tokens.empty() ? 0 : 1);
  int depth = 0;
  for (const std::string& token : tokens) {
    depth += depth_change(token);
    if (depth == 0 && token == ",") {
      parts.emplace_back();
    } else {
      parts.back().push_back(token);
    }
  }
  return parts;
}

/// A hole's name is ML's, so it may be a keyword of C, or a word that the prototype needs.
void name_parameters(const NameRules& rules, core::Prototype& prototype, CTokenSpan tokens) {
  std::set<std::string> taken(tokens.begin(), tokens.end());
  for (core::PrototypeParameter& parameter : prototype.parameters) {
    if (!parameter.name.empty()) continue;
    std::string name = parameter.hole.empty() ? "unused" : parameter.hole;
    std::ranges::replace_if(name, std::not_fn(is_word_letter), '_');
    while (rules.is_keyword(name) || !taken.insert(name).second) name += '_';
    parameter.name = std::move(name);
  }
}

void read_heading(CTokens heading, bool is_named, core::Prototype& prototype) {
  prototype.is_static = std::erase(heading, "static") > 0;
  std::erase(heading, "extern");
  std::erase(heading, "inline");
  if (const std::size_t at = position_of_name(heading); is_named && at < heading.size()) {
    prototype.name = heading[at];
    heading.pop_back();
  }
  prototype.result = read_type(without_macros(heading));
  prototype.result.written = spell(heading);
}

void erase_tokens(CTokens& tokens, std::size_t first, std::size_t last) {
  tokens.erase(tokens.begin() + std::ptrdiff_t(first), tokens.begin() + std::ptrdiff_t(last + 1));
}

/// Leaves `int f(int x)` of `__attribute__((a)) PUBLIC(int) (f)(int x)`. The brackets match.
void drop_wrappers(CTokens& tokens) {
  for (std::size_t at = tokens.size(); at-- > 1;) {
    if (tokens[at] != "(" || !is_one_of(tokens[at - 1], {"__attribute__", "__declspec"})) continue;
    erase_tokens(tokens, at - 1, closer_of(tokens, at));
    --at;
  }
  const bool starts_with_call = tokens.size() > 2 && tokens[1] == "(";
  const std::size_t next = starts_with_call ? closer_of(tokens, 1) + 1 : tokens.size();
  if (next < tokens.size() && is_identifier(tokens[next])) {
    erase_tokens(tokens, next - 1, next - 1);
    erase_tokens(tokens, 0, 1);
  }
  const std::size_t open = position_in(tokens, "(");
  if (open + 3 < tokens.size() && tokens[open + 2] == ")" && tokens[open + 3] == "(" &&
      is_identifier(tokens[open + 1])) {
    erase_tokens(tokens, open + 2, open + 2);
    erase_tokens(tokens, open, open);
  }
}

// Each gives what is wrong with the text, or null.

const char* read_parameters(CTokenSpan tokens, core::Prototype& prototype) {
  if (tokens.size() == 1 && tokens[0] == "void") return nullptr;
  for (CTokens& part : split_at_commas(tokens)) {
    if (part.empty()) return "a parameter is missing between two commas";
    if (prototype.is_variadic) return "`...` must come last";
    prototype.is_variadic = part == CTokens{"..."};
    if (prototype.is_variadic) continue;
    if (!is_identifier(part.front())) return "a parameter has no type";
    core::PrototypeParameter parameter = read_parameter(std::move(part));
    if (parameter.type.is_void()) return "a parameter cannot be `void`";
    if (parameter.type.written.find('`') != std::string::npos) {
      return "a hole can only name a parameter";
    }
    const auto hole_of = &core::PrototypeParameter::hole;
    if (!parameter.hole.empty() &&
        std::ranges::count(prototype.parameters, parameter.hole, hole_of) > 0) {
      return "two parameters have the same hole";
    }
    prototype.parameters.push_back(std::move(parameter));
  }
  return nullptr;
}

const char* read_function(CTokenSpan tokens, core::Prototype& prototype) {
  std::size_t open = position_in(tokens, "(");
  if (open == 0 || open == tokens.size()) return "it needs a result type and parameters";
  if (position_in(tokens, "{") < tokens.size() || position_in(tokens, ";") < tokens.size()) {
    return "it must be one heading, without a body";
  }
  if (std::ranges::any_of(tokens.first(open), is_hole)) return "a hole can only name a parameter";
  const bool is_pointer = tokens[open + 1] == "*";
  read_heading({tokens.begin(), tokens.begin() + std::ptrdiff_t(open)}, !is_pointer, prototype);
  if (prototype.result.written.empty()) return "it needs a result type and parameters";
  if (is_pointer) {
    const CTokenSpan inside = tokens.first(closer_of(tokens, open)).subspan(open + 1);
    if (position_in(inside, "(") < inside.size()) {
      return "a result that points to a function needs a typedef, which `code` can give";
    }
    open += inside.size() + 2;
  }
  if (open == tokens.size() || tokens[open] != "(") return "it needs a result type and parameters";
  // What follows the parameters, such as `NOTHROW`, is only for a declaration.
  const std::size_t close = closer_of(tokens, open);
  if (close + 1 < tokens.size() && !is_identifier(tokens[close + 1])) {
    return "it must end with its parameters";
  }
  return read_parameters(tokens.first(close).subspan(open + 1), prototype);
}

/// Calls `change` on each hole, and on each identifier that is not a member's.
template <class Change>
std::string map_names(std::string_view text, Change change) {
  std::string result;
  bool is_member = false;
  for (const std::string& token : split_tokens(text)) {
    if (token.starts_with("//")) continue;
    result += is_hole(token) || (is_identifier(token) && !is_member) ? change(token) : token;
    if (!is_blank(token)) is_member = token == "." || token == "->";
  }
  return result;
}

const core::PrototypeParameter* parameter_for(const std::string& token,
                                              const core::Prototype& prototype) {
  for (const core::PrototypeParameter& parameter : prototype.parameters) {
    if (token == parameter.name || token == '`' + parameter.hole + '`' ||
        token == '`' + parameter.name + '`') {
      return &parameter;
    }
  }
  return nullptr;
}

}  // namespace

std::optional<core::Prototype> read_prototype(Elaboration& context, const syntax::Literal& text) {
  if (!check_c_text(context, text, CTextKind::statements)) return std::nullopt;
  CTokens tokens = code_tokens(text.text);
  drop_wrappers(tokens);
  if (!tokens.empty() && tokens.back() == ";") tokens.pop_back();
  core::Prototype prototype{.span = text.span};
  if (const char* complaint = read_function(tokens, prototype)) {
    context.error(text.span, "this is not the heading of a C function").note(complaint);
    return std::nullopt;
  }
  name_parameters(context.name_rules, prototype, tokens);
  return prototype;
}

core::PrototypeParameter read_declaration(std::string_view text) {
  CTokens tokens = code_tokens(text);
  std::erase(tokens, "extern");
  std::erase(tokens, ";");
  return read_parameter(std::move(tokens), true);
}

core::SpelledType read_spelling(std::string_view text) {
  return read_type(code_tokens(text));
}

std::string with_holes(std::string_view text, const core::Prototype& prototype) {
  return map_names(text, [&](const std::string& token) {
    if (token == "return") return std::string(core::returned_hole);
    const core::PrototypeParameter* parameter = parameter_for(token, prototype);
    return parameter != nullptr ? '`' + parameter->name + '`' : token;
  });
}

std::string without_holes(std::string_view text, const core::Prototype& prototype) {
  return map_names(text, [&](const std::string& token) {
    const core::PrototypeParameter* parameter = parameter_for(token, prototype);
    return parameter != nullptr ? parameter->name : token;
  });
}

std::vector<std::string> identifiers_in(std::string_view text) {
  CTokens tokens = split_tokens(text);
  std::erase_if(tokens, std::not_fn(is_identifier));
  return tokens;
}

}  // namespace tenon::elaborate
