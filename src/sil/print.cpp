#include "sil/print.hpp"

#include <fmt/core.h>

#include "sil/call_graph.hpp"
#include "sil/live_types.hpp"
#include "support/visit.hpp"

namespace tenon::sil {
namespace {

/// Constants nest without limit, so what lies deeper than this is left out.
constexpr int deepest_constant = 8;

template <class Item, class Show>
std::string with_commas(const std::vector<Item>& items, Show show) {
  std::string text;
  for (const Item& item : items) {
    if (!text.empty()) text += ", ";
    text += show(item);
  }
  return text;
}

std::string quoted(const std::string& bytes) {
  std::string text = "\"";
  for (const unsigned char byte : bytes) {
    if (byte == '"' || byte == '\\') text += '\\';
    if (byte >= ' ' && byte <= '~') {
      text += static_cast<char>(byte);
    } else {
      text += fmt::format("\\{:03}", byte);
    }
  }
  return text + '"';
}

std::string value_text(const Program& program, ValueId id, int depth) {
  if (!id.valid()) return "<no value>";
  const Value& value = program.values[id];
  const auto variable = [&](const char* mark) {
    return fmt::format("{}{}.{}", mark, value.name.empty() ? "t" : value.name, id.index);
  };
  const auto data = [&](const DataConstant& constant) {
    const std::string& name = program.constructors[constant.constructor].name;
    if (constant.fields.empty()) return name;
    if (depth == deepest_constant) return name + "{...}";
    const auto field_text = [&](ValueId field) { return value_text(program, field, depth + 1); };
    return name + "{" + with_commas(constant.fields, field_text) + "}";
  };
  return match(
      value.form, [&](const Local&) { return variable(""); },
      [&](const Global&) { return variable("@"); }, [&](const Cell&) { return variable("&"); },
      [](const IntegerConstant& constant) { return std::to_string(constant.value); },
      [](const RealConstant& constant) { return fmt::format("{:#}", constant.value); },
      [](const StringConstant& constant) { return quoted(constant.bytes); }, data,
      [&](const ClosureConstant& closure) { return "fn " + label_of(program, closure.function); },
      [](const Undefined&) { return std::string("undefined"); });
}

std::string operands_text(const Program& program, const std::vector<ValueId>& operands) {
  return "(" + with_commas(operands, [&](ValueId value) { return print(program, value); }) + ")";
}

std::string definitions_text(const Program& program, const std::vector<ValueId>& locals) {
  return with_commas(locals, [&](ValueId local) {
    return print(program, local) + ": " + print(program, program.type_of(local));
  });
}

std::string block_label(BlockId block) {
  return fmt::format("L{}", block.index);
}

std::string operation_text(const Program& program, const Operation& operation) {
  return match(
      operation,
      [&](const Construct& build) { return "new " + program.constructors[build.constructor].name; },
      [](const Select& select) { return fmt::format("select #{}", select.field); },
      [&](const MakeClosure& closure) { return "closure " + label_of(program, closure.function); },
      [&](const Call& call) { return "call " + label_of(program, call.function); },
      [](const CallClosure&) { return std::string("apply"); },
      [&](const CallPrimitive& call) {
        return "primitive " + program.primitives[call.primitive].name;
      },
      [&](const SetGlobal& set) { return "set " + print(program, set.global); },
      [&](const Suspend& suspend) { return "suspend " + label_of(program, suspend.function); },
      [](const Evaluated&) { return std::string("evaluated"); },
      [](const Force&) { return std::string("force"); },
      [](const Reserve&) { return std::string("reserve"); },
      [](const Forward&) { return std::string("forward"); },
      [&](const Rebuild& build) { return "renew " + program.constructors[build.constructor].name; },
      [](const LocalRef&) { return std::string("local_ref"); },
      [&](const FieldRef& ref) {
        return fmt::format("field_ref {} #{}", program.constructors[ref.constructor].name,
                           ref.field);
      });
}

std::string arms_text(std::string arms, BlockId otherwise) {
  if (otherwise.valid()) arms += (arms.empty() ? "_ => " : ", _ => ") + block_label(otherwise);
  return " [" + arms + "]";
}

std::string datatype_text(const Program& program, TypeId type) {
  const Datatype& data = *program.datatype(type);
  std::string text = fmt::format("datatype {}{}{}\n", data.flat ? "flat " : "",
                                 data.pinned ? "pinned " : "", print(program, type));
  for (const ConstructorId id : data.constructors) {
    const Constructor& constructor = program.constructors[id];
    const std::string fields = with_commas(constructor.fields, [&](const Field& field) {
      return (field.name.empty() ? "" : field.name + ": ") + print(program, field.type);
    });
    text += "  | " + constructor.name + (fields.empty() ? "" : " (" + fields + ")") + "\n";
  }
  return text;
}

std::string function_text(const Program& program, FunctionId id) {
  const Function& function = program.functions[id];
  std::string text = fmt::format(
      "\nfun {}{} ({}) -> {}\n", function.always_inline ? "inline " : "", label_of(program, id),
      definitions_text(program, function.parameters()), print(program, function.results));
  for (const BlockId block_id : function.block_ids()) {
    const Block& block = function[block_id];
    if (block_id != entry_block) {
      text += "  " + block_label(block_id);
      if (!block.parameters.empty())
        text += " (" + definitions_text(program, block.parameters) + ")";
      if (block.handler.valid()) text += " under " + block_label(block.handler);
      text += ":\n";
    }
    for (const Statement& statement : block.statements) {
      text += "    " + print(program, statement) + "\n";
    }
    text += "    " + print(program, block.exit) + "\n";
  }
  return text;
}

}  // namespace

std::string print(const Program& program) {
  std::string text;
  for (const TypeId type : live_types(program)) {
    if (program.datatype(type) != nullptr) text += datatype_text(program, type);
  }
  for (const FunctionId id : live_functions(program)) text += function_text(program, id);
  return text;
}

std::string print(const Program& program, TypeId type) {
  if (!type.valid()) return "<no type>";
  return match(
      program.types[type], [](Scalar scalar) { return std::string(core::name_of(scalar)); },
      [&](const Datatype& data) {
        const bool built_in = type < program.any_type;
        return built_in ? data.name : fmt::format("{}.{}", data.name, type.index);
      },
      [&](const RefType& ref) { return print(program, ref.contents) + " ref"; },
      [&](const ArrayType& array) {
        return type == program.string_type ? "string" : print(program, array.element) + " array";
      },
      [&](const ClosureType& closure) {
        return fmt::format("[{} -> {}]", print(program, closure.parameters),
                           print(program, closure.results));
      },
      [&](const SuspensionType& suspension) {
        return fmt::format("{} susp.{}", print(program, suspension.contents), type.index);
      },
      [](const ForeignType& foreign) { return foreign.name; },
      [](const AnyType&) { return std::string("'a"); });
}

std::string print(const Program& program, const std::vector<TypeId>& types) {
  return "(" + with_commas(types, [&](TypeId type) { return print(program, type); }) + ")";
}

std::string print(const Program& program, ValueId value) {
  return value_text(program, value, 0);
}

std::string print(const Program& program, const Statement& statement) {
  std::string text = definitions_text(program, statement.results);
  if (!text.empty()) text += " = ";
  return text + operation_text(program, statement.operation) + " " +
         operands_text(program, statement.operands);
}

std::string print(const Program& program, const Exit& exit) {
  const std::string operands = " " + operands_text(program, exit.operands);
  const auto match_arm = [&](const MatchArm& arm) {
    return program.constructors[arm.constructor].name + " => " + block_label(arm.target);
  };
  const auto switch_arm = [](const SwitchArm& arm) {
    return fmt::format("{} => {}", arm.value, block_label(arm.target));
  };
  return match(
      exit.transfer, [](const Unreachable&) { return std::string("unreachable"); },
      [&](const Jump& jump) { return "jump " + block_label(jump.target) + operands; },
      [&](const Match& choice) {
        return "match" + operands +
               arms_text(with_commas(choice.arms, match_arm), choice.otherwise);
      },
      [&](const Switch& choice) {
        return "switch" + operands +
               arms_text(with_commas(choice.arms, switch_arm), choice.otherwise);
      },
      [](const Handle& handle) {
        return "try " + block_label(handle.body) + " handle " + block_label(handle.handler);
      },
      [&](const Return&) { return "return" + operands; },
      [&](const Raise&) { return "raise" + operands; },
      [&](const TailCall& call) {
        return "tail call " + label_of(program, call.function) + operands;
      },
      [&](const TailCallClosure&) { return "tail apply" + operands; });
}

std::string label_of(const Program& program, FunctionId id) {
  const Function& function = program.functions[id];
  const std::string prefix = function.qualifier.empty() ? "" : function.qualifier + ".";
  return fmt::format("{}{}.{}", prefix, function.name, id.index);
}

}  // namespace tenon::sil
