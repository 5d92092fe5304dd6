#include "mil/graph/translate.hpp"

#include <algorithm>

#include "mil/expressions.hpp"
#include "sil/control_flow.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

class Translator {
 public:
  Translator(Lowering& context, FunctionId id)
      : context_(context),
        id_(id),
        function_(context.source().functions[id]),
        builder_(context, function_) {}

  FlowGraph run() {
    builder_.graph().function = id_;
    declare_parameters(entry_block, context_.is_root(id_));
    for (const ValueId parameter : function_.handed) {
      builder_.graph().variables[builder_.variable(parameter)].is_handed = true;
    }
    for (const BlockId block : sil::reverse_postorder(function_)) translate(block);
    order_blocks(builder_.graph());
    return std::move(builder_.graph());
  }

 private:
  void declare_parameters(BlockId block, bool keep_units = false) {
    if (std::exchange(declared_[block], true)) return;
    for (const ValueId parameter : function_[block].parameters) {
      if (!keep_units && context_.is_unit(parameter)) continue;
      const VariableId variable = builder_.variable(parameter);
      builder_.graph()[block].parameters.push_back(variable);
    }
  }

  void translate(BlockId id) {
    const sil::Block& block = function_[id];
    builder_.enter(id, block.handler);
    for (const sil::Statement& statement : block.statements) {
      builder_.locate(statement.span);
      translate(statement);
      const auto* call = std::get_if<sil::Call>(&statement.operation);
      if (call == nullptr) continue;
      if (!context_.effects().may_return(call->function)) return builder_.propagate();
      if (context_.effects().of(call->function).raises) builder_.test_pending();
    }
    builder_.locate(block.exit.span);
    translate(block.exit);
  }

  void translate(const sil::Statement& statement) {
    const auto& operands = statement.operands;
    const auto& results = statement.results;
    match(
        statement.operation,
        [&](const sil::Construct& construct) {
          builder_.define(results[0],
                          context_.construct(construct.constructor, builder_.operands(operands)));
        },
        [&](const sil::Rebuild& build) { translate_rebuild(build.constructor, statement); },
        [&](const sil::Select& select) { translate_select(select.field, statement); },
        [&](const sil::Call& call) { translate_call(call.function, statement); },
        [&](const sil::CallPrimitive& call) {
          translate_primitive(builder_, call.primitive, statement);
        },
        [&](const sil::SetGlobal& set) {
          if (context_.is_unit(set.global)) return;
          builder_.add(Assign{context_.nonlocal(set.global), builder_.operand(operands[0])});
        },
        [&](const sil::LocalRef&) { builder_.define_local_ref(results[0]); },
        [&](const sil::FieldRef& ref) {
          Expression field =
              context_.field(ref.constructor, ref.field, builder_.operand(operands[0]));
          builder_.define(results[0],
                          make(Address{}, context_.type_of(results[0]), std::move(field)), "hole");
        },
        [](const auto&) { throw InternalError("a closure or a suspension is left"); });
  }

  void translate_rebuild(ConstructorId constructor, const sil::Statement& statement) {
    const Expression record = builder_.operand(statement.operands.back());
    for (const std::uint32_t index : context_.layouts()[constructor].fields) {
      const ValueId field = statement.operands[index];
      if (std::holds_alternative<sil::Undefined>(context_.source().values[field].form)) continue;
      builder_.add(Assign{context_.field(constructor, index, record), builder_.operand(field)});
    }
    builder_.define(statement.results[0], record, "cell");
  }

  void translate_select(std::uint32_t field, const sil::Statement& statement) {
    const sil::Program& source = context_.source();
    const ValueId record = statement.operands[0];
    const ConstructorId constructor = source.sole_constructor(source.type_of(record));
    builder_.define(statement.results[0],
                    context_.field(constructor, field, builder_.operand(record)),
                    source.constructors[constructor].fields[field].name);
  }

  /// The values among a function's arguments or results that its MIL signature has.
  std::vector<ValueId> passed(FunctionId function, std::vector<ValueId> values) const {
    if (context_.is_root(function)) return values;
    std::erase_if(values, [&](ValueId value) { return context_.is_unit(value); });
    return values;
  }

  Expression call_of(FunctionId callee, const std::vector<ValueId>& arguments) {
    return {Call{callee}, context_.result_type(callee),
            builder_.operands(passed(callee, arguments))};
  }

  void translate_call(FunctionId callee, const sil::Statement& statement) {
    Expression call = call_of(callee, statement.operands);
    const std::vector<ValueId> results = passed(callee, statement.results);
    if (results.empty()) return builder_.add(Evaluate{std::move(call)});
    const ConstructorId record = context_.result_record(callee);
    if (!record.valid()) return builder_.define(results[0], std::move(call), "result");

    const VariableId all = builder_.temporary(call.type, "results");
    builder_.assign(all, std::move(call));
    for (std::uint32_t index = 0; index < results.size(); ++index) {
      builder_.define(results[index], context_.field(record, index, builder_.graph().read(all)));
      sil::Hold& hold = builder_.graph().variables[all].hold;
      hold = std::max(hold, context_.space().hold_of(results[index]));
    }
  }

  void translate(const sil::Exit& exit) {
    const auto& operands = exit.operands;
    match(
        exit.transfer, [&](const sil::Unreachable&) { builder_.add(Propagate{}); },
        [&](const sil::Jump& jump) {
          declare_parameters(jump.target);
          builder_.finish(jump_to(jump.target, builder_.stored_operands(operands)));
        },
        [&](const sil::Match& arms) { translate_match(builder_, function_, arms, operands[0]); },
        [&](const sil::Switch& choice) { translate_switch(builder_, choice, operands[0]); },
        [&](const sil::Handle& handle) {
          declare_parameters(handle.handler);
          builder_.finish(jump_to(handle.body));
        },
        [&](const sil::Return&) { translate_return(builder_.operands(passed(id_, operands))); },
        [&](const sil::Raise&) { builder_.raise(builder_.operand(operands[0])); },
        [&](const sil::TailCall& call) { translate_tail_call(call.function, operands); },
        [](const sil::TailCallClosure&) { throw InternalError("a closure is left"); });
  }

  void translate_return(std::vector<Expression> results) {
    const ConstructorId record = context_.result_record(id_);
    if (record.valid()) return builder_.add(Return{context_.construct(record, std::move(results))});
    builder_.add(results.empty() ? Return{} : Return{std::move(results[0])});
  }

  void translate_tail_call(FunctionId callee, const std::vector<ValueId>& arguments) {
    Expression call = call_of(callee, arguments);
    if (call.type.valid() && call.type == context_.result_type(id_)) {
      return builder_.add(Return{std::move(call)});
    }
    // The two signatures can differ only where the host's keeps results of unit shape.
    const ConstructorId record = context_.result_record(callee);
    VariableId all;
    if (call.type.valid()) {
      all = builder_.temporary(call.type, "result");
      builder_.assign(all, std::move(call));
    } else {
      builder_.add(Evaluate{std::move(call)});
    }
    std::vector<Expression> results;
    std::uint32_t position = 0;
    for (const TypeId type : function_.results) {
      if (context_.layouts().is_unit(type)) {
        if (context_.is_root(id_)) results.push_back({Zero{}, type});
        if (context_.is_root(callee)) ++position;
      } else if (record.valid()) {
        results.push_back(context_.field(record, position++, builder_.graph().read(all)));
      } else {
        results.push_back(builder_.graph().read(all));
      }
    }
    translate_return(std::move(results));
  }

  Lowering& context_;
  FunctionId id_;
  const sil::Function& function_;
  GraphBuilder builder_;
  IdMap<BlockId, bool> declared_;
};

}  // namespace

FlowGraph translate_function(Lowering& context, FunctionId function) {
  return Translator(context, function).run();
}

}  // namespace tenon::mil
