#include "optimise/lazy/evaluator.hpp"

#include <set>

#include "optimise/rewrite/editing.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class EvaluatorWriter {
 public:
  EvaluatorWriter(Program& program, const StateLayout& layout)
      : program_(program), layout_(layout), restarts_(layout.on_failure == Failure::restart) {}

  FunctionId run() {
    if (layout_.moved.valid()) {
      adopter_ =
          start_function(program_, "take_over_" + layout_.name, {local("self"), local("next")})
              .id();
    }
    copy_computations();
    if (adopter_.valid()) write_adopter();
    return write_evaluator();
  }

 private:
  ValueId local(std::string name) { return program_.add_local(layout_.type, std::move(name)); }
  ValueId read(Builder& code, ValueId suspension) { return read_ref(program_, code, suspension); }
  void write(Builder& code, ValueId suspension, ValueId state) {
    write_ref(program_, code, suspension, state);
  }

  ValueId new_suspension(Builder& code, ValueId state, std::string name) {
    const ValueId suspension = code.intrinsic(layout_.type, Intrinsic::ref_new, {state});
    program_.values[suspension].name = std::move(name);
    return suspension;
  }

  bool takes_over(const Block& block) const {
    const ValueId last = tail_forced(program_, block);
    return last.valid() && program_.type_of(last) == layout_.type;
  }

  /// Those that gain by a copy: all where that spares them building a result, and otherwise the
  /// ones that may end by forcing a suspension of this type.
  std::vector<FunctionId> functions_to_copy() const {
    std::vector<FunctionId> functions;
    for (const DelayedState& delayed : layout_.delayed) functions.push_back(delayed.computation);
    functions = with_tail_callees(program_, std::move(functions));
    if (layout_.merged) return functions;
    Graph callers(program_.functions.size());
    std::vector<std::uint32_t> chaining;
    for (const FunctionId id : functions) {
      for (const Block& block : program_.functions[id].blocks) {
        if (takes_over(block)) chaining.push_back(id.index);
        if (tail_callee(block).valid()) callers[tail_callee(block).index].push_back(id.index);
      }
    }
    const std::vector<bool> needed = reachable_from(callers, std::move(chaining));
    std::erase_if(functions, [&](FunctionId id) { return !needed[id.index]; });
    return functions;
  }

  void copy_computations() {
    for (const FunctionId id : functions_to_copy()) {
      Function copy = program_.functions[id];
      rename_locals(program_, copy.blocks);
      copy.results.clear();
      std::vector<ValueId>& parameters = copy[entry_block].parameters;
      parameters.insert(parameters.begin(), local("self"));
      copies_[id] = program_.functions.add(std::move(copy));
    }
    for (const auto& [original, copy] : copies_) {
      Builder code(program_, copy);
      for (const BlockId block : code.function().block_ids()) {
        code.enter(block);
        redirect_result(code, code.function().parameters().front());
      }
    }
  }

  void redirect_result(Builder& code, ValueId self) {
    const Exit exit = code.block().exit;
    code.locate(exit.span);
    code.set_handler(code.block().handler);
    if (takes_over(code.block())) {
      const ValueId next = code.block().statements.back().operands.front();
      code.block().statements.pop_back();
      code.exit(TailCall{adopter_}, {self, next});
    } else if (const auto* call = std::get_if<TailCall>(&exit.transfer)) {
      finish_by_calling(code, self, call->function, exit.operands);
    } else if (std::holds_alternative<Return>(exit.transfer)) {
      store_value(program_, code, layout_, self, exit.operands.front());
    }
  }

  void finish_by_calling(Builder& code, ValueId self, FunctionId callee,
                         std::vector<ValueId> arguments) {
    const auto copy = copies_.find(callee);
    if (copy == copies_.end()) {
      const ValueId value = code.compute(layout_.contents, Call{callee}, std::move(arguments));
      return store_value(program_, code, layout_, self, value);
    }
    arguments.insert(arguments.begin(), self);
    code.exit(TailCall{copy->second}, std::move(arguments));
  }

  /// Ends the block with a choice among the states of `subject`, each of which sees that `self`
  /// gets the value. The two are the same, unless one is taking over the other.
  void dispatch(Builder& code, ValueId self, ValueId subject) {
    const ValueId state = read(code, subject);
    const BlockId start = code.leave().block;
    Match choice;
    const auto enter_arm = [&](ConstructorId constructor) {
      choice.arms.push_back(code.add_arm(constructor));
      code.enter(choice.arms.back().target);
      return code.block().parameters;
    };
    for (const DelayedState& delayed : layout_.delayed) {
      std::vector<ValueId> captured = enter_arm(delayed.constructor);
      if (delayed.box.valid())
        captured = select_fields(program_, captured.front(), code.block().statements);
      mark_started(code, self, subject);
      finish_by_calling(code, self, delayed.computation, std::move(captured));
    }
    if (layout_.may_reenter) {
      enter_arm(layout_.running);
      code.exit(Raise{}, {program_.data_constant(program_.circular)});
    }
    if (layout_.moved.valid()) follow_move(code, self, subject, enter_arm(layout_.moved));
    if (layout_.on_failure == Failure::remember) code.exit(Raise{}, enter_arm(layout_.failed));
    if (self != subject) {
      choice.otherwise = code.add_block();
      code.enter(choice.otherwise);
      write(code, self, read(code, subject));
      code.exit(Return{});
    }
    code.enter(start);
    if (!choice.arms.empty()) code.exit(std::move(choice), {state});
  }

  /// This is what drops the captured values.
  void mark_started(Builder& code, ValueId self, ValueId subject) {
    if (self == subject) return write(code, subject, code.construct(layout_.running, {}));
    std::vector<ValueId> fields{self};
    if (restarts_) fields.push_back(new_suspension(code, read(code, subject), "saved"));
    write(code, subject, code.construct(layout_.moved, std::move(fields)));
  }

  /// The target is running or finished, so a chain of moves has only one link.
  void follow_move(Builder& code, ValueId self, ValueId subject,
                   const std::vector<ValueId>& fields) {
    const ValueId target = fields.front();
    if (restarts_) {
      const MatchArm abandoned = code.add_arm(layout_.failed);
      const BlockId otherwise = code.add_block();
      code.exit(Match{{abandoned}, otherwise}, {read(code, target)});
      code.enter(abandoned.target);
      write(code, subject, read(code, fields.back()));
      code.exit(TailCall{adopter_}, {self, subject});
      code.enter(otherwise);
    }
    code.exit(TailCall{adopter_}, {self, target});
  }

  void write_adopter() {
    Builder code(program_, adopter_);
    const std::vector<ValueId> parameters = code.function().parameters();
    dispatch(code, parameters.front(), parameters.back());
  }

  FunctionId write_dispatcher(const std::string& prefix) {
    const ValueId self = local("self");
    Builder code = start_function(program_, prefix + layout_.name, {self});
    dispatch(code, self, self);
    return code.id();
  }

  /// Calls `callee`. If it raises, `recover` has the exception before that goes on its way.
  void call_guarded(Builder& code, FunctionId callee, std::vector<ValueId> arguments,
                    const std::function<void(ValueId)>& recover) {
    const ValueId exception = program_.add_local(program_.exn_type, "exception");
    const BlockId handler = code.add_block({exception});
    const BlockId rest = code.add_block();
    code.set_handler(handler);
    const BlockId body = code.add_block();
    code.set_handler({});
    code.exit(Handle{body, handler});
    code.enter(body);
    code.emit({}, Call{callee}, std::move(arguments));
    code.exit(Jump{rest});
    code.enter(handler);
    recover(exception);
    code.exit(Raise{}, {exception});
    code.enter(rest);
  }

  FunctionId write_evaluator() {
    if (layout_.on_failure == Failure::ignore) return write_dispatcher("eval_");
    const ValueId self = local("self");
    Builder code = start_function(program_, "eval_" + layout_.name, {self});
    if (!restarts_) {
      remember_failure(code, self);
    } else if (adopter_.valid()) {
      restart_chain(code, self);
    } else {
      restart_alone(code, self);
    }
    code.exit(Return{});
    return code.id();
  }

  /// If this was a second force of a running suspension, the first is about to fail in the same
  /// way.
  void remember_failure(Builder& code, ValueId self) {
    call_guarded(code, write_dispatcher("run_"), {self}, [&](ValueId exception) {
      write(code, self, code.construct(layout_.failed, {exception}));
    });
  }

  /// A component outlives a fault, which passes by every handler. The runtime then puts back what
  /// each guarded suspension held.
  void mind_faults(Builder& code, Intrinsic intrinsic, ValueId suspension) {
    if (!program_.component) return;
    code.emit({}, CallPrimitive{program_.find_intrinsic(intrinsic, layout_.type)}, {suspension});
  }

  void restart_alone(Builder& code, ValueId self) {
    mind_faults(code, Intrinsic::ref_guard, self);
    const ValueId saved = read(code, self);
    call_guarded(code, write_dispatcher("run_"), {self}, [&](ValueId) {
      write(code, self, saved);
      mind_faults(code, Intrinsic::ref_unguard, self);
    });
    mind_faults(code, Intrinsic::ref_unguard, self);
  }

  /// A fault is to leave the attempt `failed`, so that is what it holds when it is guarded.
  ValueId start_attempt(Builder& code) {
    const ValueId running = code.construct(layout_.running, {});
    if (!program_.component) return new_suspension(code, running, "attempt");
    const ValueId attempt = new_suspension(code, code.construct(layout_.failed, {}), "attempt");
    mind_faults(code, Intrinsic::ref_guard, attempt);
    write(code, attempt, running);
    return attempt;
  }

  /// Each attempt has a suspension of its own, so that one write sends a whole chain back.
  void restart_chain(Builder& code, ValueId self) {
    const ValueId attempt = start_attempt(code);
    call_guarded(code, adopter_, {attempt, self}, [&](ValueId) {
      write(code, attempt, code.construct(layout_.failed, {}));
      mind_faults(code, Intrinsic::ref_unguard, attempt);
    });
    mind_faults(code, Intrinsic::ref_unguard, attempt);
    write(code, self, read(code, attempt));
  }

  Program& program_;
  const StateLayout& layout_;
  const bool restarts_;
  /// Takes two suspensions, of which the first is running and is to get the second's value.
  FunctionId adopter_;
  std::map<FunctionId, FunctionId> copies_;
};

}  // namespace

FunctionId add_evaluator(Program& program, const StateLayout& layout) {
  return EvaluatorWriter(program, layout).run();
}

}  // namespace tenon::optimise
