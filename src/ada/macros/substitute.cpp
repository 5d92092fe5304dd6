#include "ada/macros/substitute.hpp"

#include <algorithm>

#include "backend/orderings.hpp"
#include "support/internal_error.hpp"

namespace tenon::ada {
namespace {

/// Absent if the token is no operator.
std::optional<Level> level_of_operator(const Tokens& tokens, std::size_t at) {
  if (at >= tokens.size()) return std::nullopt;
  const Token& token = tokens[at];
  if (at > 0 && token.is_one_of(" then else ") && tokens[at - 1].is_one_of(" and or ")) {
    return Level::logical;
  }
  if (token.is_one_of(" and or xor ")) return Level::logical;
  if (token.is_one_of(" = /= < <= > >= in .. | ")) return Level::relation;
  if (token.is_one_of(" + - & ")) return Level::adding;
  if (at > 0 && tokens[at - 1].text == "'") return std::nullopt;
  if (token.is_one_of(" * / mod rem ")) return Level::multiplying;
  if (token.is_one_of(" ** abs not ")) return Level::factor;
  return std::nullopt;
}

Level level_of_text(const Tokens& tokens, std::size_t begin, std::size_t end) {
  const Token& first = tokens[begin];
  const bool is_name = first.kind == Token::Kind::hole || is_direct_name(tokens, begin);
  Level level = is_name ? Level::name : Level::primary;
  int depth = 0;
  for (std::size_t at = begin; at < end; ++at) {
    if (depth == 0) level = std::min(level, level_of_operator(tokens, at).value_or(level));
    depth += nesting_change(tokens[at]);
  }
  return level;
}

bool reads(const Tokens& tokens, std::size_t at, std::string_view list) {
  return at < tokens.size() && tokens[at].is_one_of(list);
}

/// What stands for the hole at `at`, in the form that its neighbours need.
std::string fill(const Tokens& tokens, std::size_t at, const Binding& binding) {
  const Phrase& value = binding.value;
  if (reads(tokens, at + 1, " . ( ' ") && !binding.type.empty()) {
    if (value.level == Level::name && !value.needs_type) return value.text;
    const bool selects = tokens[at + 1].text == "." && at + 2 < tokens.size() &&
                         is_among(tokens[at + 2].text, " Items Length ");
    return selects && !value.object.empty() ? value.object : qualified(binding.type, value).text;
  }
  const std::optional<Level> left = level_of_operator(tokens, at - 1);
  const std::optional<Level> right = level_of_operator(tokens, at + 1);
  const bool associates =
      right == value.level && (right == Level::adding || right == Level::multiplying);
  const bool is_loose = (left && value.level <= *left) ||
                        (right && value.level <= *right && !associates) ||
                        (reads(tokens, at + 1, " not ") && value.level <= Level::relation);
  return is_loose ? "(" + value.text + ")" : value.text;
}

/// Array indices often add literals, as in `0 + Count` or `2 + 1`. If the hole at `at` starts such
/// a sum, gives what stands for it and the next token or two, and moves `at` to the last of them.
std::optional<std::string> fold_sum(const Tokens& tokens, std::size_t& at,
                                    const std::string& text) {
  const bool is_small =
      !text.empty() && text.size() < 9 && text.find_first_not_of("0123456789") == text.npos;
  if (!is_small || !reads(tokens, at - 1, " ( .. ") || !reads(tokens, at + 1, " + ") ||
      !reads(tokens, at + 3, " ) .. ")) {
    return std::nullopt;
  }
  if (tokens[at + 2].text == "1") {
    at += 2;
    return std::to_string(std::stoi(text) + 1);
  }
  if (text != "0") return std::nullopt;
  ++at;
  return "";
}

const Binding* binding_of(const Tokens& tokens, std::size_t at, const Bindings& bindings) {
  const bool is_hole = tokens[at].kind == Token::Kind::hole;
  // Before `=>`, a name is that of a parameter or a component, which nothing can hide.
  if (!is_hole && (!is_direct_name(tokens, at) || reads(tokens, at + 1, " => "))) return nullptr;
  const auto found = bindings.values.find(is_hole ? tokens[at].text : folded(tokens[at].text));
  ensure(!is_hole || found != bindings.values.end(), "a hole in a template's text is not bound");
  return found == bindings.values.end() ? nullptr : &found->second;
}

class StatementLayout {
 public:
  StatementLayout(const Tokens& tokens, const Bindings& bindings, Printer& printer)
      : tokens_(tokens),
        bindings_(bindings),
        printer_(printer),
        is_simple_(find_outermost(tokens, " declare begin case loop select ") == tokens.size()) {}

  void print() {
    for (std::size_t at = 0; at < size();) {
      at = tokens_[at].is_raise() ? print_raise(at)
           : is_simple_           ? print_simple(at)
                                  : print_as_is(at);
    }
  }

 private:
  std::size_t size() const { return tokens_.size(); }

  std::string text(std::size_t begin, std::size_t end) const {
    return substitute(tokens_, begin, end, bindings_).text;
  }

  /// Absent unless the token starts a line.
  std::optional<std::size_t> indent_of(std::size_t at) const {
    const std::string& space = tokens_[at].space;
    const std::size_t line_break = space.rfind('\n');
    if (line_break == space.npos) return std::nullopt;
    return space.size() - line_break - 1;
  }

  // Each of these prints what starts at `begin`, and gives the position after it.

  std::size_t print_raise(std::size_t begin) {
    const std::size_t end = find_outermost(tokens_, " ; ", begin);
    std::optional<Phrase> argument;
    if (end > begin + 3) argument = substitute(tokens_, begin + 2, end - 1, bindings_);
    const std::size_t depth = printer_.depth();
    if (!is_simple_)
      printer_.set_depth(depth + indent_of(begin).value_or(indent_ + indent_width) / indent_width);
    bindings_.raise(tokens_[begin].text, argument);
    printer_.set_depth(depth);
    return end + 1;
  }

  std::size_t print_simple(std::size_t begin) {
    const Token& first = tokens_[begin];
    if (first.is_one_of(" else ")) {
      printer_.next("else");
      return begin + 1;
    }
    const bool is_test = first.is_one_of(" if elsif ");
    const char* ending = is_test ? " then " : first.text == "<<" ? " >> " : " ; ";
    std::size_t last = find_outermost(tokens_, ending, begin);
    while (is_test && last < size() && tokens_[last - 1].is_one_of(" and ")) {
      last = find_outermost(tokens_, ending, last + 1);
    }
    const std::string line = text(begin, std::min(last + 1, size()));
    if (first.is_one_of(" if ")) {
      printer_.open(line);
    } else if (is_test) {
      printer_.next(line);
    } else if (first.is_one_of(" end ")) {
      printer_.close(line);
    } else {
      printer_.line(line);
    }
    return last + 1;
  }

  std::size_t print_as_is(std::size_t begin) {
    std::size_t end = begin + 1;
    while (end < size() && !tokens_[end].is_raise() && !indent_of(end)) ++end;
    indent_ = indent_of(begin).value_or(indent_);
    printer_.line(std::string(indent_, ' ') + text(begin, end));
    return end;
  }

  const Tokens& tokens_;
  const Bindings& bindings_;
  Printer& printer_;
  const bool is_simple_;
  /// That of the latest line of text that is not simple.
  std::size_t indent_ = 0;
};

}  // namespace

Phrase substitute(const Tokens& tokens, std::size_t begin, std::size_t end,
                  const Bindings& bindings) {
  if (begin >= end) return {};
  if (end == begin + 1 && tokens[begin].kind == Token::Kind::hole) {
    return binding_of(tokens, begin, bindings)->value;
  }
  Phrase phrase{"", level_of_text(tokens, begin, end), tokens[begin].is_one_of(" new ")};
  for (std::size_t at = begin; at < end; ++at) {
    const bool needs_space =
        at > begin && !phrase.text.ends_with(' ') && !phrase.text.ends_with('(');
    if (needs_space && !tokens[at].space.empty()) phrase.text += ' ';
    const Binding* binding = binding_of(tokens, at, bindings);
    if (binding == nullptr) {
      phrase.text += tokens[at].text;
    } else if (const auto sum =
                   at + 3 < end ? fold_sum(tokens, at, binding->value.text) : std::nullopt) {
      phrase.text += *sum;
    } else {
      phrase.text += fill(tokens, at, *binding);
    }
  }
  return phrase;
}

void print_statements(const Tokens& tokens, const Bindings& bindings, Printer& printer) {
  StatementLayout(tokens, bindings, printer).print();
}

std::optional<Phrase> opposite_ordering(const Phrase& relation) {
  Tokens tokens = tokenise(relation.text);
  const std::size_t at = find_outermost(tokens, " < <= > >= ");
  if (relation.level != Level::relation || at == tokens.size()) return std::nullopt;
  std::string& operation = tokens[at].text;
  operation = backend::opposite_ordering(operation);
  return substitute(tokens, 0, tokens.size(), {});
}

}  // namespace tenon::ada
