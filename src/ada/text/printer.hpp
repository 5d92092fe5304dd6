#pragma once

#include <string>
#include <string_view>

namespace tenon::ada {

inline constexpr std::size_t indent_width = 3;

/// Indents and wraps lines of Ada. It writes `null;` where a part would be empty.
class Printer {
 public:
  explicit Printer(std::size_t depth = 0) : depth_(depth) {}

  /// A statement or a declaration.
  void line(std::string_view text);

  /// A line such as `if X then`, after which lines are indented.
  void open(std::string_view text);
  /// A line such as `else`, between two indented parts.
  void next(std::string_view text);
  /// `begin`, after declarations that may be absent.
  void begin();
  /// Ends an indented part, with a line such as `end if;` or with none.
  void close(std::string_view text = {});

  void label(std::string_view name);
  /// Any bytes are safe in it. An empty one is left out.
  void comment(std::string_view text);
  /// Lines that keep their own breaks and relative indentation.
  void verbatim(std::string_view text);
  /// What another printer wrote, at the depth that it was given.
  void append(const Printer& other);
  /// One empty line before whatever comes next.
  void separate() { wants_gap_ = !text_.empty(); }

  std::size_t depth() const { return depth_; }
  void set_depth(std::size_t depth) { depth_ = depth; }
  const std::string& text() const { return text_; }

 private:
  void add(std::string_view line);
  void wrap(std::string_view text, std::size_t continuation);

  std::size_t depth_;
  std::string text_;
  bool part_is_empty_ = false;
  bool wants_gap_ = false;
};

}  // namespace tenon::ada
