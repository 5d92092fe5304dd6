#include "core/print.hpp"

#include <fmt/core.h>

#include <cctype>

#include "support/visit.hpp"

namespace tenon::core {
namespace {

/// Variables and type variables carry their ids, since their names need not differ.
class Printer {
 public:
  explicit Printer(const Program& program) : program_(program) {}

  std::string print() {
    write("(* Basis *)");
    write_lines(program_.library);
    write("\n\n(* Program *)");
    write_lines(program_.top_level);
    if (program_.exports) write_exports(*program_.exports);
    return std::move(text_) + "\n";
  }

 private:
  /// Stands in a list of parts for a new line, this much deeper than the one before.
  struct Break {
    int deeper = 0;
  };

  template <class... Parts>
  void write_all(const Parts&... parts) {
    (write(parts), ...);
  }

  template <class Part>
  void write_list(const std::vector<Part>& parts, const char* separator) {
    for (const Part& part : parts) write_all(&part == parts.data() ? "" : separator, part);
  }

  void write_lines(const std::vector<DeclarationId>& declarations) {
    for (const DeclarationId declaration : declarations) write_all(Break{}, declaration);
  }

  void write_exports(const ExportClause& clause) {
    for (const ExportedType& type : clause.types) {
      write_all(Break{}, "export type ", type.c_name, " = ", type.type);
    }
    for (const ExportedValue& value : clause.values) {
      write_all(Break{}, "export val ", value.c_name, " = ", value.value);
    }
  }

  void write(std::string_view text) { text_ += text; }

  void write(Break line) {
    depth_ += line.deeper;
    text_ += '\n' + std::string(2 * static_cast<std::size_t>(depth_), ' ');
  }

  void write(TypeId id) {
    id = program_.resolve(id);
    match(
        program_.types[id], [&](const Parameter&) { write(fmt::format("'a{}", id.index)); },
        [&](const Constructed& node) {
          if (node.arguments.size() > 1) write("(");
          write_list(node.arguments, ", ");
          if (!node.arguments.empty()) write(node.arguments.size() > 1 ? ") " : " ");
          write(program_.tycons[node.tycon].name);
          if (program_.is_lazy(node.tycon)) write(" value");
        },
        [&](const RecordType& node) { write_fields(node.fields); },
        [&](const Arrow& node) { write_all("(", node.parameter, " -> ", node.result, ")"); },
        [&](const auto&) { write("_"); });
  }

  template <class Field>
  void write_fields(const std::vector<Field>& fields) {
    write("{");
    write_list(fields, ", ");
    write("}");
  }

  void write(const FieldType& field) { write_all(field.label, " : ", field.type); }
  void write(const FieldPattern& field) { write_all(field.label, " = ", field.pattern); }
  void write(const FieldExpression& field) { write_all(field.label, " = ", field.value); }
  void write(VariableId id) { write(fmt::format("{}_{}", program_.variables[id].name, id.index)); }

  void write_literal(const Literal& literal, TypeId type) {
    const TyconId tycon = std::get<Constructed>(program_.types[program_.resolve(type)]).tycon;
    const bool is_character =
        tycon == program_.builtins.scalars[static_cast<int>(Scalar::character)];
    if (!is_character && tycon != program_.builtins.string) return write(literal.text);
    write(is_character ? "#\"" : "\"");
    for (const char letter : literal.text) {
      const auto code = static_cast<unsigned char>(letter);
      const bool is_plain = std::isprint(code) != 0 && letter != '"' && letter != '\\';
      write(is_plain ? std::string(1, letter) : fmt::format("\\{:03}", code));
    }
    write("\"");
  }

  void write_constructed(const std::string& name, PatternId argument) {
    if (!argument.valid()) return write(name);
    write_all("(", name, " ", argument, ")");
  }

  void write(PatternId id) {
    const Pattern& pattern = program_.patterns[id];
    match(
        pattern.form, [&](const Wildcard&) { write("_"); },
        [&](const Literal& node) { write_literal(node, pattern.type); },
        [&](const BindPattern& node) {
          write_all("(", node.variable, " : ", pattern.type);
          if (node.inner.valid()) write_all(" as ", node.inner);
          write(")");
        },
        [&](const RecordPattern& node) { write_fields(node.fields); },
        [&](const ConstructorPattern& node) {
          write_constructed(program_.constructors[node.constructor].name, node.argument);
        },
        [&](const ExceptionPattern& node) {
          write_constructed(program_.exceptions[node.exception].name, node.argument);
        },
        [&](const RefPattern& node) { write_constructed("ref", node.contents); });
  }

  void write_rules(const std::vector<Rule>& rules) {
    ++depth_;
    for (const Rule& rule : rules) {
      write_all(Break{}, "| ");
      write_list(rule.patterns, " ");
      write_all(" => ", rule.body);
    }
    --depth_;
    write(")");
  }

  void write(ExpressionId id) {
    const Expression& expression = program_.expressions[id];
    match(
        expression.form, [&](const Literal& node) { write_literal(node, expression.type); },
        [&](const auto& node) { write(node); });
  }

  void write(const VariableUse& node) { write(node.variable); }
  void write(const ConstructorUse& node) { write(program_.constructors[node.constructor].name); }
  void write(const ExceptionUse& node) { write(program_.exceptions[node.exception].name); }
  void write(const Operator& node) { write_all("%", name_of(node.intrinsic)); }
  void write(const Selector& node) { write_all("#", node.label); }
  void write(const Record& node) { write_fields(node.fields); }
  void write(const Apply& node) { write_all("(", node.function, " ", node.argument, ")"); }
  void write(const Raise& node) { write_all("(raise ", node.exception, ")"); }
  void write(const While& node) { write_all("(while ", node.condition, " do ", node.body, ")"); }

  void write(const PrimitiveUse& node) {
    const Primitive& primitive = program_.primitives[node.primitive];
    write_all(program_.templates[primitive.origin].name, ".", primitive.name);
  }

  void write(const List& node) {
    write("[");
    write_list(node.elements, ", ");
    write("]");
  }

  void write(const Sequence& node) {
    write("(");
    write_list(node.steps, "; ");
    write(")");
  }

  void write(const If& node) {
    write_all("(if ", node.condition, Break{1}, "then ", node.if_true);
    write_all(Break{}, "else ", node.if_false, ")");
    --depth_;
  }

  void write(const Lambda& node) {
    write("(fn");
    write_rules(node.rules);
  }

  void write(const Case& node) {
    write_all("(case ", node.subject, " of");
    write_rules(node.rules);
  }

  void write(const Handle& node) {
    write_all("(", node.body, " handle");
    write_rules(node.rules);
  }

  void write(const Delay& node) { write_all("(delay ", node.body, ")"); }

  void write(const LetLazy& node) {
    write("let");
    ++depth_;
    for (const SuspensionBinding& binding : node.bindings) {
      write_all(Break{}, "val rec lazy ", binding.variable, " = ", binding.value);
    }
    if (node.functions.valid()) write_lines(std::vector{node.functions});
    write_all(Break{}, "in ", node.body, " end");
    --depth_;
  }

  void write(const Let& node) {
    write("let");
    ++depth_;
    write_lines(node.declarations);
    write_all(Break{}, "in ", node.body, " end");
    --depth_;
  }

  void write_keyword(const char* keyword, const std::vector<TypeId>& parameters) {
    write(keyword);
    for (const TypeId parameter : parameters) write_all(parameter, " ");
  }

  void write(DeclarationId id) {
    match(
        program_.declarations[id].form,
        [&](const ValueDeclaration& node) {
          write_keyword("val ", node.parameters);
          write_all(node.pattern, " = ", node.value);
        },
        [&](const FunctionDeclaration& node) {
          write_keyword("fun ", node.parameters);
          for (const FunctionBinding& function : node.functions) {
            if (&function != node.functions.data()) write_all(Break{}, "and ");
            write_all(function.always_inline ? "inline " : "", function.variable, " : ",
                      program_.variables[function.variable].type, " = ", function.lambda);
          }
        },
        [&](const ExceptionDeclaration& node) {
          const Exception& exception = program_.exceptions[node.exception];
          write_all("exception ", exception.name);
          if (exception.argument.valid()) write_all(" of ", exception.argument);
        });
  }

  const Program& program_;
  std::string text_;
  int depth_ = 0;
};

}  // namespace

std::string print(const Program& program) {
  return Printer(program).print();
}

}  // namespace tenon::core
