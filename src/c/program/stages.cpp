#include "c/program/stages.hpp"

#include <fmt/core.h>

#include <utility>

#include "c/tree/declare.hpp"

namespace tenon::c {

StageWriter::StageWriter(CEmission& context, const mil::Function& function,
                         ExpressionWriter& expressions, Locals& locals)
    : context_(context),
      function_(function),
      expressions_(expressions),
      locals_(locals),
      names_(context.symbols.stages.at(function.id)),
      kept_(locals.names.claim("kept")) {}

Expression StageWriter::slot(const std::string& field) const {
  return member(dereference(atom(kept_)), field);
}

Block StageWriter::restart(const mil::Expression& node, Statement leave) {
  const std::string number = std::to_string(jumps_.size() + 1);
  const std::string label = locals_.labels.claim("stage_" + number);
  jumps_.push_back(when(binary(slot("tn_stage"), "==", atom(number)), {Goto{label}}));

  Block block;
  Block resuming{{Label{label}}};
  for (const mil::Expression& operand : node.operands) {
    const mil::VariableId id = operand.as<mil::Local>()->variable;
    const std::string& name = expressions_.variables[id];
    saved_.insert(id);
    block.push_back(assign(slot(name), atom(name)));
    resuming.push_back(assign(atom(name), slot(name)));
  }
  block.push_back(assign(slot("tn_stage"), atom(number)));
  block.push_back(std::move(leave));
  append(block, std::move(resuming));
  block.push_back(evaluate(call("tn_resume_stage", {atom(kept_)})));

  const int age = node.as<mil::Restart>()->age;
  if (age == 0) return block;
  Expression is_due = binary(call("tn_stage_age", {atom(kept_)}), ">=", atom(std::to_string(age)));
  return {{If{call("TN_UNLIKELY", {std::move(is_due)}), std::move(block), {}}}};
}

Function StageWriter::split(Function& function) {
  append(jumps_, std::exchange(function.body, {}));
  Function loop = function;
  function.comment = fmt::format("The code of {}, up to its next restart.", loop.name);
  const bool is_unoptimised = context_.partition.efforts[function_.id] == Effort::least;
  function.specifiers = is_unoptimised ? "static TN_UNOPTIMISED " : "static TN_NOINLINE ";
  function.name = names_.function;
  function.parameters.insert(function.parameters.begin(),
                             {pointer_to("struct " + names_.record), kept_});
  loop.declarations = declarations(function);
  function.body = std::move(jumps_);
  write_loop(loop);
  return loop;
}

std::vector<std::string> StageWriter::declarations(Function stage) const {
  std::vector<std::string> lines{"struct " + names_.record + " {", "  TN_STAGE_FIELDS;"};
  for (const mil::VariableId id : saved_) {
    const std::string type = context_.type(function_.variables[id].type);
    lines.push_back(fmt::format("  {};", declarator(type, expressions_.variables[id])));
  }
  lines.emplace_back("};");
  for (Variable& parameter : stage.parameters) parameter.name.clear();
  lines.push_back(stage.specifiers + signature_of(stage) + ";");
  return lines;
}

void StageWriter::write_loop(Function& loop) const {
  const Expression kept = address_of(atom(kept_));
  std::vector<Expression> arguments{kept};
  std::vector<Expression> zeroes{kept};
  for (const mil::VariableId id : function_.parameters) {
    arguments.push_back(atom(expressions_.variables[id]));
    zeroes.push_back(context_.zero(function_.variables[id].type));
  }
  std::vector<Variable> locals{{"struct " + names_.record, kept_}};
  if (function_.result.valid()) locals.push_back({loop.result, locals_.names.claim("outcome")});
  const auto run_stage = [&](std::vector<Expression> passed) {
    Expression stage = call(names_.function, std::move(passed));
    return function_.result.valid() ? assign(atom(locals.back().name), std::move(stage))
                                    : evaluate(std::move(stage));
  };
  loop.body = {evaluate(call("tn_begin_stage", {kept})),
               run_stage(std::move(arguments)),
               {Loop{.condition = call("tn_has_next_stage", {kept}),
                     .body = {run_stage(std::move(zeroes))}}}};
  if (function_.result.valid()) loop.body.push_back(return_value(atom(locals.back().name)));
  declare_locals(loop, locals);
}

}  // namespace tenon::c
