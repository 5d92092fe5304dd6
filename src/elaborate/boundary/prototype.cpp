#include "elaborate/boundary/prototype.hpp"

#include <algorithm>
#include <cctype>
#include <set>
#include <span>

namespace tenon::elaborate {
namespace {

using CTokens = std::vector<std::string>;
using CTokenSpan = std::span<const std::string>;

bool is_word_letter(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

bool is_identifier(const std::string& token) {
  return is_word_letter(token[0]) && std::isdigit(static_cast<unsigned char>(token[0])) == 0;
}

bool is_hole(const std::string& token) {
  return token.size() > 2 && token.front() == '`' && token.back() == '`';
}

bool is_blank(const std::string& token) {
  return std::isspace(static_cast<unsigned char>(token[0])) != 0 || token.starts_with("/*");
}

bool is_one_of(const std::string& token, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, token) != words.end();
}

bool is_qualifier(const std::string& token) {
  return is_one_of(token, {"const", "volatile", "restrict", "__restrict", "register"});
}

std::size_t end_of_token(std::string_view text, std::size_t start) {
  const char first = text[start];
  std::size_t end = start + 1;
  if (is_word_letter(first)) {
    while (end < text.size() && is_word_letter(text[end])) ++end;
  } else if (first == '`' || first == '"' || first == '\'') {
    while (end < text.size() && text[end] != first) end += text[end] == '\\' ? 2 : 1;
    ++end;
  } else if (text.substr(start).starts_with("/*")) {
    end = std::min(text.find("*/", start + 2), text.size()) + 2;
  } else if (text.substr(start).starts_with("...")) {
    end += 2;
  } else if (text.substr(start).starts_with("->")) {
    ++end;
  }
  return std::min(end, text.size());
}

/// Blanks and comments are tokens too, so that the text can be put together again.
CTokens split_tokens(std::string_view text) {
  CTokens tokens;
  for (std::size_t start = 0; start < text.size(); start += tokens.back().size()) {
    tokens.emplace_back(text.substr(start, end_of_token(text, start) - start));
  }
  return tokens;
}

CTokens code_tokens(std::string_view text) {
  CTokens tokens = split_tokens(text);
  std::erase_if(tokens, is_blank);
  return tokens;
}

std::string spell(CTokenSpan tokens) {
  std::string text;
  for (const std::string& token : tokens) {
    const bool follows_word = !text.empty() && is_word_letter(text.back());
    const bool wants_space = is_word_letter(token[0]) || token == "*" || token == "(";
    if ((follows_word && wants_space) || text.ends_with(',')) text += ' ';
    text += token;
  }
  return text;
}

int depth_change(const std::string& token) {
  if (token == "(" || token == "[") return 1;
  return token == ")" || token == "]" ? -1 : 0;
}

/// The size of `tokens` if the bracket is never closed.
std::size_t closer_of(CTokenSpan tokens, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < tokens.size(); ++at) {
    depth += depth_change(tokens[at]);
    if (depth == 0) return at;
  }
  return tokens.size();
}

std::size_t position_in(CTokenSpan tokens, std::string_view token) {
  return static_cast<std::size_t>(std::ranges::find(tokens, token) - tokens.begin());
}

/// Drops the qualifiers of the value itself, and keeps those of what it points to.
CTokens unqualified(CTokens tokens) {
  const auto last_star = std::ranges::find(tokens.rbegin(), tokens.rend(), "*");
  tokens.erase(std::remove_if(last_star.base(), tokens.end(), is_qualifier), tokens.end());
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
    tokens.resize(open);
    tokens.emplace_back("*");
  }
  tokens = unqualified(std::move(tokens));
  type.assignable = spell(tokens);
  if (tokens.empty() || tokens.back() != "*") return type;
  tokens.pop_back();
  type.pointee = spell(unqualified(tokens));
  type.points_to_const = type.pointee != spell(tokens);
  return type;
}

bool is_type_word(const std::string& token) {
  return is_qualifier(token) || is_one_of(token, {"void", "char", "short", "int", "long", "float",
                                                  "double", "signed", "unsigned", "_Bool"});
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

core::PrototypeParameter read_parameter(CTokens tokens) {
  core::PrototypeParameter parameter;
  if (const std::size_t at = position_of_name(tokens); at < tokens.size()) {
    const std::string& token = tokens[at];
    (is_hole(token) ? parameter.hole : parameter.name) =
        is_hole(token) ? token.substr(1, token.size() - 2) : token;
    tokens.erase(tokens.begin() + std::ptrdiff_t(at));
  }
  parameter.type = read_type(std::move(tokens));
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
  if (const std::size_t at = position_of_name(heading); is_named && at < heading.size()) {
    prototype.name = heading[at];
    heading.pop_back();
  }
  prototype.result = read_type(std::move(heading));
}

/// Gives what is wrong with the text, or null.
const char* read_function(CTokenSpan tokens, core::Prototype& prototype) {
  std::size_t open = position_in(tokens, "(");
  if (open == 0 || open == tokens.size()) return "it needs a result type and parameters";
  const bool is_pointer = open + 1 < tokens.size() && tokens[open + 1] == "*";
  read_heading({tokens.begin(), tokens.begin() + std::ptrdiff_t(open)}, !is_pointer, prototype);
  if (is_pointer) open = closer_of(tokens, open) + 1;
  if (open >= tokens.size() || closer_of(tokens, open) + 1 != tokens.size()) {
    return "it must end with its parameters; leave out attributes, and the macros for them";
  }
  for (CTokens& part : split_at_commas(tokens.subspan(open + 1, tokens.size() - open - 2))) {
    if (part.empty()) return "a parameter is missing between two commas";
    if (part == CTokens{"..."}) prototype.is_variadic = true;
    if (part == CTokens{"..."} || part == CTokens{"void"}) continue;
    const core::SpelledType& type =
        prototype.parameters.emplace_back(read_parameter(std::move(part))).type;
    if (type.written.empty()) return "a parameter has no type";
    if (type.written.find('`') != std::string::npos) return "a hole can only name a parameter";
  }
  return prototype.result.written.find('`') == std::string::npos && !is_hole(prototype.name)
             ? nullptr
             : "a hole can only name a parameter";
}

/// Calls `change` on each hole, and on each identifier that is not a member's.
template <class Change>
std::string map_names(std::string_view text, Change change) {
  std::string result;
  bool is_member = false;
  for (const std::string& token : split_tokens(text)) {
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
  CTokens tokens = code_tokens(text.text);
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
  return read_parameter(std::move(tokens));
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
