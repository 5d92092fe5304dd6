#pragma once

#include <string>
#include <vector>

#include "support/words.hpp"

namespace tenon::bind::stub {

/// What only a header's text tells: whose each comment is, and which functions have bodies.
/// Positions are offsets of bytes.
class HeaderText {
 public:
  explicit HeaderText(std::string text);

  /// Just after the first `;` or `{` from `start` on.
  std::size_t end_of_declaration(std::size_t start) const;
  bool has_body(std::size_t start) const;

  /// The comments above and beside the text from `begin` to `end`, without their decoration.
  std::string comment_on_part(std::size_t begin, std::size_t end) const;
  /// The same for a whole declaration, whose comment may also stand beneath it, or a line apart.
  std::string comment_on_declaration(std::size_t begin, std::size_t end) const;

  /// The macros of its `#ifndef` and `#if !defined` lines.
  Words macros_tested_for_absence() const;

 private:
  struct Comment {
    std::size_t begin;
    std::size_t end;
  };

  void add_comment(std::size_t begin, std::size_t end);
  std::size_t end_of_token(std::size_t start) const;
  std::string_view between(std::size_t begin, std::size_t end) const;
  std::string_view line_before(std::size_t position) const;
  const Comment* above(std::size_t begin, long blank_lines) const;
  const Comment* after(std::size_t end, long line_breaks) const;
  bool closes_paragraph(const Comment& comment) const;
  std::string text_of(const Comment* first, const Comment* second) const;

  std::string text_;
  std::vector<Comment> comments_;
};

}  // namespace tenon::bind::stub
