#pragma once

#include <string>
#include <utility>
#include <vector>

#include "ada/text/names.hpp"
#include "ada/text/phrase.hpp"
#include "ada/text/printer.hpp"

namespace tenon::ada {

struct Variable {
  std::string name;
  /// All that follows the colon.
  std::string type;
};

/// The heading of a function, or of a procedure if there is no result. `name` may be empty.
std::string heading(const std::string& name, const std::vector<Variable>& parameters,
                    const std::string& result);

/// The locals and statements of a subprogram in a package, while they are being written.
class Subprogram {
 public:
  explicit Subprogram(NameScope scope) : names(std::move(scope)) {}

  /// Declares a local, and gives its name.
  Phrase add(const std::string& hint, const std::string& type);

  void assign(const Phrase& target, const Phrase& value);
  void run(const Phrase& call);
  /// `if condition then statement end if;`
  void when(const Phrase& condition, const std::string& statement);

  /// `heading` may end in aspects.
  void print(const std::string& comment, const std::string& heading, const std::string& name,
             Printer& printer) const;

  /// For parameters, locals and labels alike.
  NameScope names;
  std::vector<Variable> variables;
  Printer body{2};
};

}  // namespace tenon::ada
