#pragma once

#include <string>
#include <string_view>

#include "c/tree/tree.hpp"

namespace tenon::c {

/// Builds the text of one C file. It writes a `#line` mark wherever the origin of a line is not
/// what the compiler would assume.
class Printer {
 public:
  explicit Printer(std::string file_name) : file_name_(std::move(file_name)) {}

  /// One line of code, wrapped if it is too long.
  void line(std::string_view code, Origin origin = {});
  /// Any number of lines, as they are.
  void raw(std::string_view text);
  /// A blank line, unless there is one already.
  void separate();
  /// Lines such as `struct x {` and `};`, between which the rest is indented.
  void open(std::string_view code, Origin origin = {});
  void close(std::string_view code, Origin origin = {});

  void block(const Block& statements);
  void function(const Function& definition);

  const std::string& file_name() const { return file_name_; }
  const std::string& text() const { return text_; }

 private:
  void statement(const Statement& node, bool is_last);
  void conditional(const If& branch, Origin origin);
  void loop(const Loop& node, Origin origin);
  void choice(const Switch& node, Origin origin);
  void mark(Origin origin);
  void emit(std::string_view text);

  std::string file_name_;
  std::string text_;
  std::size_t depth_ = 0;
  std::uint32_t line_count_ = 0;
  /// What the compiler takes the next line for. Absent: a line of this file.
  Origin assumed_;
  /// Inside a function that has an origin, that of the latest statement.
  Origin inherited_;
};

/// The statements without `#line` marks, and with `line_break` between their lines.
std::string print_unmarked(const Block& statements, std::string_view line_break);

}  // namespace tenon::c
