#include "bind/template.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/record.hpp"
#include "bind/statements.hpp"
#include "bind/support.hpp"

namespace tenon::bind {
namespace {

std::string section(const std::string& title, const std::string& items) {
  return items.empty() ? "" : fmt::format("\n  (* {} *)\n{}", title, items);
}

std::string directives(const std::string& keyword, const std::vector<std::string>& texts,
                       const std::string& start = "") {
  std::string items;
  for (const std::string& text : texts)
    items += "  " + keyword + " " + literal(start + text) + "\n";
  return items;
}

class TemplateWriter {
 public:
  TemplateWriter(const Header& header, const Hints& hints, const TemplateSettings& settings)
      : header_(header),
        settings_(settings),
        name_(Names().claim(settings.name)),
        mapping_(header, hints, name_ + "_bind_"),
        records_(header.records.size()) {
    binding_.remarks.skipped = header.skipped;
    for (const Declaration& function : header.functions) survey(function);
  }

  /// Where two want one name, the first keeps it. So what the headers themselves declare comes
  /// before the template's helpers, and those come before all that is from other files.
  Binding write() {
    bind_declarations(Origin::named);
    const std::string memory = bind_memory();
    bind_records(true);
    bind_declarations(Origin::part);
    bind_declarations(Origin::included);
    bind_records(false);
    bind_large_constants();
    std::string structs;
    for (const std::string& items : records_) structs += items;
    const std::string items = section("Types", types()) + section("Memory that C owns", memory) +
                              section("Structs", structs) + section("Constants", constants_) +
                              section("Variables", variables_) + section("Functions", functions_) +
                              section("Names that would hide an exception", last_);
    binding_.text = heading() + support_for(items, header_, mapping_.own("")) + items + "end\n";
    return std::move(binding_);
  }

 private:
  void survey(const Declaration& function) {
    checks_callbacks_ |= keeps_fallible_callback(mapping_, function);
    const auto note = [&](const Type& type) {
      if (type.kind == Type::Kind::record) returned_.insert(type.record);
    };
    note(*function.type->target);
    const FunctionHints hints = mapping_.hints().of(function);
    for (std::size_t place = 0; place < hints.parameters.size(); ++place) {
      const SlotHints& slot = hints.parameters[place];
      if (slot.out || slot.inout) note(*function.type->parameters[place].type->target);
    }
  }

  std::string heading() const {
    return "(* Written by `tenon bind`. *)\ntemplate " + name_ + "\n" +
           directives("code", settings_.features, "#define ") +
           directives("header", settings_.includes) +
           directives("header", {"<stdlib.h>", "<string.h>"}) +
           directives("link", settings_.libraries) + directives("package", settings_.packages);
  }

  std::string types() {
    std::string text = "  eqtype pointer = \"void *\"\n";
    text += "  eqtype function_pointer = " + literal(mapping_.own("code")) + "\n";
    for (std::size_t record = 0; record < header_.records.size(); ++record) {
      text += RecordWriter(header_, mapping_, record, values_).types();
    }
    return text;
  }

  std::string bind_memory() {
    std::string text = constant(values_.claim("null"), "pointer", "(void *)0");
    text += constant(values_.claim("null_function"), "function_pointer",
                     "(" + mapping_.own("code") + ")0");
    const auto add = [&](const char* name, const std::vector<std::string>& parameters,
                         const std::vector<std::string>& results, const std::string& macro) {
      text += primitive(values_.claim(name), parameters, results, macro);
    };
    const std::string sized =
        "if (" + mapping_.own("differ((size_t)`size`, `size`)") + ") `raise Size`;\n";
    add("allocate", {"size : int"}, {"p : pointer"}, sized + "`p` = calloc(1, `size`);");
    add("release", {"p : pointer"}, {}, "free(`p`);");
    add("offset", {"p : pointer", "bytes : int"}, {"q : pointer"}, "`q` = (char *)`p` + `bytes`;");
    add("pointer_at", {"p : pointer", "i : int"}, {"q : pointer"}, "`q` = ((void **)`p`)[`i`];");
    add("string_at", {"p : pointer"}, {"s : string option"}, "`s` = (const char *)`p`;");
    add("read_bytes", {"p : pointer", "size : int"}, {"s : string"},
        sized + "`s` = (const char *)`p`; `s.length` = `size`;");
    add("write_bytes", {"p : pointer", "s : string"}, {}, "memcpy(`p`, `s`, `s.length`);");
    return text;
  }

  /// First every record's conversions and the contents of the headers' own, and then the rest.
  void bind_records(bool is_first) {
    for (std::size_t index = 0; index < records_.size(); ++index) {
      RecordWriter writer(header_, mapping_, index, values_);
      if (is_first) records_[index] = writer.conversions();
      if (is_first != (header_.records[index].origin == Origin::named)) continue;
      records_[index] += writer.contents(returned_.contains(index), binding_.remarks.skipped);
    }
  }

  void bind_declarations(Origin origin) {
    for (const Constant& each : header_.constants) {
      if (each.declaration.origin == origin) bind_constant(each);
    }
    for (const Declaration& each : header_.variables) {
      if (each.origin == origin) bind_variable(each);
    }
    for (const Declaration& each : header_.functions) {
      if (each.origin == origin) bind_one_function(each);
    }
  }

  /// Where an item of this name goes. Macros raise these exceptions, so nothing may hide them.
  std::string& place_for(const std::string& name, std::string& usual) {
    return name == "Overflow" || name == "Size" || name == "Subscript" ? last_ : usual;
  }

  void bind_constant(const Constant& each) {
    const auto& [declaration, form, bits] = each;
    const std::string& c_name = declaration.name;
    const bool is_text = form == Constant::Form::text || form == Constant::Form::text_with_nul;
    auto mapped = is_text ? Mapped{"string", ""} : mapping_.plain(*declaration.type);
    if (!mapped) return skip(declaration);
    const std::string name = values_.claim(c_name);
    if (form == Constant::Form::above_63_bits && declaration.origin == Origin::included) {
      mapped = Mapping::word(*declaration.type);
    } else if (form == Constant::Form::above_63_bits) {
      large_.push_back(&each);
    }
    // A cast would take only the first operand of a macro that has no parentheses.
    std::string value = mapped->to_ml(mapped->declared.empty() ? c_name : "(" + c_name + ")");
    if (points_to(*declaration.type, Type::Kind::function)) {
      value = fmt::format("({})({})", mapped->c, c_name);
    } else if (form == Constant::Form::text_with_nul) {
      value = fmt::format("tn_string_from({0}, sizeof({0}) - 1)", c_name);
    }
    place_for(name, constants_) += constant(name, mapped->ml, value);
  }

  /// A constant cannot raise, so one that no `int` holds is given a second time, and exactly.
  void bind_large_constants() {
    for (const Constant* each : large_) {
      const std::string& c_name = each->declaration.name;
      const std::string name = values_.claim(c_name + "_word");
      constants_ += constant(name, "Word64.word", c_name);
      binding_.remarks.warnings.push_back(
          fmt::format("{} does not fit an `int`, and stands there as ~{}; {} is exact", c_name,
                      0 - each->bits, name));
    }
  }

  void bind_variable(const Declaration& variable) {
    const auto mapped = mapping_.received(*variable.type);
    if (!mapped) return skip(variable);
    Statements macro;
    std::string value = "(" + variable.name + ")";
    if (mapped->is_wide) {
      macro.add(macro.declare(mapped->range, "c_value") + " = " + value + ";");
      value = "c_value";
      macro.raise_if(mapping_.misfit_in_ml(*mapped, value), "Overflow");
    }
    macro.add("`r` = " + mapped->to_ml(value) + ";");
    const std::string name = values_.claim(variable.name);
    place_for(name, variables_) += primitive(name, {}, {"r : " + mapped->ml}, macro.text());
  }

  void skip(const Declaration& value) {
    if (value.origin == Origin::included) return;
    binding_.remarks.skipped.push_back({value.name, "it is a `" + value.type->spelling + "`"});
  }

  void bind_one_function(const Declaration& function) {
    if (const std::string obstacle = mapping_.obstacle_to(*function.type); !obstacle.empty()) {
      binding_.remarks.skipped.push_back({function.name, obstacle});
      return;
    }
    const std::string name = values_.claim(function.name);
    place_for(name, functions_) +=
        bind_function(mapping_, function, name, checks_callbacks_, binding_.remarks);
    ++binding_.functions_bound;
  }

  const Header& header_;
  const TemplateSettings& settings_;
  std::string name_;
  Mapping mapping_;
  Names values_;
  Binding binding_;
  bool checks_callbacks_ = false;
  /// The records that some function gives by value.
  std::set<std::size_t> returned_;
  std::vector<const Constant*> large_;
  // The items so far.
  std::vector<std::string> records_;
  std::string constants_;
  std::string variables_;
  std::string functions_;
  std::string last_;
};

}  // namespace

Binding write_template(const Header& header, const Hints& hints, const TemplateSettings& settings) {
  return TemplateWriter(header, hints, settings).write();
}

}  // namespace tenon::bind
