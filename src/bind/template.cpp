#include "bind/template.hpp"

#include <fmt/core.h>

#include "bind/function.hpp"
#include "bind/record.hpp"

namespace tenon::bind {
namespace {

class TemplateWriter {
 public:
  TemplateWriter(const Header& header, const TemplateSettings& settings)
      : header_(header),
        name_(Names().claim(settings.name)),
        prefix_(name_ + "_bind_"),
        mapping_(header, prefix_),
        binding_{.text = "", .skipped = header.skipped} {
    add_heading(settings);
    // The header's own names are claimed before any that the template makes up.
    const std::string constants = bind_constants();
    const std::string variables = bind_variables();
    const std::string functions = bind_functions();
    add_types();
    add_section("Memory that C owns", bind_memory());
    add_section("Structs", bind_records());
    add_section("Constants", constants);
    add_section("Variables", variables);
    add_section("Functions", functions);
    binding_.text += "end\n";
  }

  Binding result() { return std::move(binding_); }

 private:
  void add_heading(const TemplateSettings& settings) {
    std::string& text = binding_.text;
    text += "(* Written by `tenon bind`. *)\ntemplate " + name_ + "\n";
    for (const std::string& include : {settings.include, {"<stdlib.h>"}, {"<string.h>"}}) {
      text += "  header " + literal(include) + "\n";
    }
    for (const std::string& library : settings.libraries)
      text += "  link " + literal(library) + "\n";
    text += "  code\n    " +
            literal(fmt::format("typedef void (*{1})(void);\n#ifdef __GNUC__\n"
                                "#define {0}SPARE __attribute__((unused))\n#else\n"
                                "#define {0}SPARE\n#endif",
                                prefix_, mapping_.code_type())) +
            "\n";
  }

  void add_section(const std::string& title, const std::string& items) {
    if (!items.empty()) binding_.text += fmt::format("\n  (* {} *)\n{}", title, items);
  }

  void add_types() {
    std::string text = "  eqtype pointer = \"void *\"\n";
    text += "  eqtype function_pointer = " + literal(mapping_.code_type()) + "\n";
    for (std::size_t record = 0; record < header_.records.size(); ++record) {
      text += declare_record(header_, mapping_, record);
    }
    add_section("Types", text);
  }

  std::string bind_memory() {
    std::string text = constant(values_.claim("null"), "pointer", "(void *)0");
    text += constant(values_.claim("null_function"), "function_pointer",
                     "(" + mapping_.code_type() + ")0");
    const auto add = [&](const char* name, const std::vector<std::string>& parameters,
                         const std::vector<std::string>& results, const char* macro) {
      text += primitive(values_.claim(name), parameters, results, macro);
    };
    add("allocate", {"size : int"}, {"p : pointer"}, "`p` = calloc(1, `size`);");
    add("release", {"p : pointer"}, {}, "free(`p`);");
    add("offset", {"p : pointer", "bytes : int"}, {"q : pointer"}, "`q` = (char *)`p` + `bytes`;");
    add("pointer_at", {"p : pointer", "i : int"}, {"q : pointer"}, "`q` = ((void **)`p`)[`i`];");
    add("string_at", {"p : pointer"}, {"s : string option"}, "`s` = (const char *)`p`;");
    add("read_bytes", {"p : pointer", "size : int"}, {"s : string"},
        "`s` = (const char *)`p`; `s.length` = `size`;");
    add("write_bytes", {"p : pointer", "s : string"}, {}, "memcpy(`p`, `s`, `s.length`);");
    return text;
  }

  std::string bind_records() {
    std::string text;
    for (std::size_t record = 0; record < header_.records.size(); ++record) {
      text += bind_record(header_, mapping_, record, values_, binding_.skipped);
    }
    return text;
  }

  std::string bind_constants() {
    std::string text;
    for (const Declaration& each : header_.constants) {
      // A string literal's type has no `const`.
      const bool is_text = points_to(*each.type, Type::Kind::character);
      const auto mapped = is_text ? Mapped{"string", ""} : map_value(each);
      if (!mapped) continue;
      // A cast would take only the first operand of a macro that has no parentheses.
      const std::string value = mapped->declared.empty() ? each.name : "(" + each.name + ")";
      text += constant(values_.claim(each.name), mapped->ml, mapped->to_ml(value));
    }
    return text;
  }

  std::string bind_variables() {
    std::string text;
    for (const Declaration& each : header_.variables) {
      const auto mapped = map_value(each);
      if (!mapped) continue;
      text += primitive(values_.claim(each.name), {}, {"r : " + mapped->ml},
                        "`r` = " + mapped->to_ml(each.name) + ";");
    }
    return text;
  }

  std::optional<Mapped> map_value(const Declaration& value) {
    auto mapped = mapping_.received(*value.type);
    if (!mapped) binding_.skipped.push_back({value.name, "it is a `" + value.type->spelling + "`"});
    return mapped;
  }

  std::string bind_functions() {
    std::string text;
    for (const Declaration& each : header_.functions) {
      if (const std::string obstacle = obstacle_to(mapping_, *each.type); !obstacle.empty()) {
        binding_.skipped.push_back({each.name, obstacle});
        continue;
      }
      text += bind_function(mapping_, each, values_.claim(each.name), prefix_);
      ++binding_.functions_bound;
    }
    return text;
  }

  const Header& header_;
  std::string name_;
  std::string prefix_;
  Mapping mapping_;
  Names values_;
  Binding binding_;
};

}  // namespace

Binding write_template(const Header& header, const TemplateSettings& settings) {
  return TemplateWriter(header, settings).result();
}

}  // namespace tenon::bind
