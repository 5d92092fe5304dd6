#include "bind/stub/c_code.hpp"

#include <fmt/core.h>

#include <utility>

#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

Words argument_names(const CFunction& function) {
  Words names;
  for (const Declaration& each : function.type.parameters) {
    names.push_back(each.name.empty() ? fmt::format("arg{}", names.size() + 1) : each.name);
  }
  return names;
}

std::string definition_of(const CFunction& function, const Words& statements) {
  Words parameters = argument_names(function);
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    parameters[index] = declare(function.type.parameters[index].type, parameters[index]);
  }
  const std::string heading = declare_function(function.type, function.name, parameters);
  if (statements.size() == 1) return heading + " { " + statements.front() + " }";
  return heading + " {\n  " + join_words(statements, "\n  ") + "\n}";
}

std::string inner_call(const CFunction& function, const Words& arguments) {
  return fmt::format("{}({});", inner_function(function).name, join_words(arguments, ", "));
}

}  // namespace

std::string aborting_function(const CFunction& function) {
  return definition_of(function, {"abort();"});
}

std::string freeing_function(const CFunction& function, const Words& members, const Words& links,
                             bool frees_itself) {
  const std::string name = argument_names(function).front();
  Words statements;
  if (!members.empty()) statements.push_back(fmt::format("if ({} == NULL) return;", name));
  for (const std::string& member : members) {
    const std::string opening = contains(links, member) ? function.name + '(' : "free((void *)";
    statements.push_back(fmt::format("{}{}->{});", opening, name, member));
  }
  if (frees_itself) statements.push_back(fmt::format("free((void *){});", name));
  return definition_of(function, statements);
}

CFunction inner_function(const CFunction& function) {
  CFunction inner = function;
  inner.name += "_in_ml";
  inner.type.is_variadic = false;
  return inner;
}

std::string aborting_wrapper(const CFunction& function) {
  return definition_of(function, {inner_call(function, argument_names(function)), "abort();"});
}

bool is_like_printf(const CFunction& function) {
  if (!function.type.is_variadic || function.type.parameters.empty()) return false;
  const Declaration& last = function.type.parameters.back();
  const bool is_text = last.type.points_to(Kind::character) && last.type.inner->is_const;
  const bool is_format = says(function.name, {"printf"}) || has_word(last.name, {"fmt", "format"});
  return is_text && is_format && !says(function.name, {"scan", "pack"});
}

CFunction formatted_function(const CFunction& function) {
  CFunction inner = inner_function(function);
  inner.type.parameters.back().name = "formatted";
  return inner;
}

std::string formatting_wrapper(const CFunction& function) {
  Words arguments = argument_names(function);
  const std::string format = std::exchange(arguments.back(), "formatted");
  const CType& result = *function.type.inner;
  const bool has_result = !result.is(Kind::nothing);
  const std::string start = fmt::format("va_start(rest, {});", format);
  Words statements{"va_list rest;", "char *formatted;", "int needed;"};
  if (has_result) statements.push_back(declare(result, "returned;"));
  append(statements,
         {start, fmt::format("needed = vsnprintf(NULL, 0, {}, rest);", format), "va_end(rest);",
          "formatted = needed < 0 ? NULL : (char *)malloc((size_t)needed + 1);", start,
          fmt::format("if (formatted) vsnprintf(formatted, (size_t)needed + 1, {}, rest);", format),
          "va_end(rest);", (has_result ? "returned = " : "") + inner_call(function, arguments),
          "free(formatted);"});
  if (function.never_returns) {
    statements.emplace_back("abort();");
  } else if (has_result) {
    statements.emplace_back("return returned;");
  }
  return definition_of(function, statements);
}

}  // namespace tenon::bind::stub
