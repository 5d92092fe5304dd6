#pragma once

#include <string>
#include <vector>

namespace tenon::bind {

/// The C of one macro or function body, a statement to a line.
class Statements {
 public:
  /// C89 wants declarations first, wherever they are asked for. Gives `name`.
  std::string declare(const std::string& type, const std::string& name);
  void add(std::string statement) { lines_.push_back(std::move(statement)); }
  /// An empty condition never holds, and adds nothing.
  void when(const std::string& condition, const std::string& statement);
  void raise_if(const std::string& condition, const std::string& exception);
  void append(const Statements& later);

  /// Each line but the first has `indent` before it.
  std::string text(const std::string& indent = "") const;

 private:
  std::vector<std::string> declarations_;
  std::vector<std::string> lines_;
};

/// The name between backquotes.
std::string hole(const std::string& name);

}  // namespace tenon::bind
