#include "ada/text/subprogram.hpp"

#include <map>

namespace tenon::ada {
namespace {

/// Locals of one type share a declaration, unless they have initial values.
void print_variables(const std::vector<Variable>& variables, Printer& printer) {
  constexpr std::size_t longest_list = 64;
  std::vector<Variable> declarations;
  std::map<std::string, std::size_t> latest;
  for (const Variable& variable : variables) {
    const auto found = latest.find(variable.type);
    if (found != latest.end() &&
        declarations[found->second].name.size() + variable.name.size() < longest_list) {
      declarations[found->second].name += ", " + variable.name;
    } else {
      latest[variable.type] = declarations.size();
      declarations.push_back(variable);
    }
  }
  for (const Variable& each : declarations) printer.line(each.name + " : " + each.type + ";");
}

}  // namespace

std::string heading(const std::string& name, const std::vector<Variable>& parameters,
                    const std::string& result) {
  std::string text = result.empty() ? "procedure" : "function";
  if (!name.empty()) text += " " + name;
  for (std::size_t at = 0; at < parameters.size(); ++at) {
    if (at == 0) text += " (";
    text += parameters[at].name;
    const bool is_last = at + 1 == parameters.size();
    if (!is_last && parameters[at + 1].type == parameters[at].type) {
      text += ", ";
    } else {
      text += " : " + parameters[at].type + (is_last ? ")" : "; ");
    }
  }
  return result.empty() ? text : text + " return " + result;
}

Phrase Subprogram::add(const std::string& hint, const std::string& type) {
  variables.push_back({names.claim(hint), type});
  return {variables.back().name};
}

void Subprogram::assign(const Phrase& target, const Phrase& value) {
  body.line(target.text + " := " + value.text + ";");
}

void Subprogram::run(const Phrase& call) {
  body.line(call.text + ";");
}

void Subprogram::when(const Phrase& condition, const std::string& statement) {
  body.open("if " + condition.text + " then");
  body.line(statement);
  body.close("end if;");
}

void Subprogram::print(const std::string& comment, const std::string& heading,
                       const std::string& name, Printer& printer) const {
  printer.separate();
  printer.comment(comment);
  printer.open(heading + " is");
  print_variables(variables, printer);
  printer.begin();
  printer.append(body);
  printer.close("end " + name + ";");
  printer.separate();
}

}  // namespace tenon::ada
