#include "optimise/simplify/globals.hpp"

#include <algorithm>
#include <set>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/live_types.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// How far into nested tuples and closures a global's parts are published.
constexpr int constant_depth_limit = 6;

bool sets_global(const Block& block) {
  return std::any_of(block.statements.begin(), block.statements.end(),
                     [](const Statement& statement) {
                       return std::holds_alternative<SetGlobal>(statement.operation);
                     });
}

/// Whether the type leads to a closure that may give another of its kind, as a stream's thunk does.
bool holds_thunk(const Program& program, TypeId type) {
  std::set<TypeId> seen{type};
  for (std::vector<TypeId> pending{type}; !pending.empty();) {
    const TypeId next = pending.back();
    pending.pop_back();
    const bool is_closure = std::holds_alternative<ClosureType>(program.types[next]);
    if (is_closure && contains_itself(program, next)) return true;
    for (const TypeId part : parts_of(program, next)) {
      if (seen.insert(part).second) pending.push_back(part);
    }
  }
  return false;
}

class Publisher {
 public:
  Publisher(Simplification& context, Function& function)
      : context_(context),
        program_(context.program),
        function_(function),
        shapes_(program_, context.global_shapes, function) {}

  bool run() {
    for (Block& block : function_.blocks) {
      if (sets_global(block)) visit(block);
    }
    cells_.apply(function_);
    return changed_;
  }

 private:
  void visit(Block& block) {
    output_.clear();
    stored_.clear();
    new_refs_.clear();
    for (Statement& statement : block.statements) {
      if (const auto* set = std::get_if<SetGlobal>(&statement.operation)) {
        assign(set->global, statement);
        continue;
      }
      if (intrinsic_of(program_, statement) == Intrinsic::ref_new) {
        new_refs_[statement.results.front()] = output_.size();
      }
      output_.push_back(std::move(statement));
    }
    block.statements = std::move(output_);
  }

  void assign(ValueId global, const Statement& statement) {
    const ValueId value = statement.operands.front();
    const ValueId known = existing_name_for(value, program_.values[global].name);
    if (known.valid()) {
      context_.global_values.add(global, known);
      changed_ = true;
      return;
    }
    // The parts come first, so that the next run finds their globals and makes no new ones.
    describe(global, value, 0);
    output_.push_back(statement);
  }

  /// What stands for `value` anywhere in the program without a new global; absent if nothing.
  ValueId existing_name_for(ValueId value, const std::string& name) {
    value = context_.global_values(cells_(value));
    if (!program_.is_local(value)) return value;
    // A ref that leads to others of its type may be a stream's head, which a cell would keep.
    if (new_refs_.contains(value) && !contains_itself(program_, program_.type_of(value))) {
      return make_cell(value, name);
    }
    const auto stored = stored_.find(value);
    return stored != stored_.end() ? stored->second : ValueId();
  }

  /// A block that sets a global runs only once, so a ref that it makes is the only one.
  ValueId make_cell(ValueId ref, const std::string& name) {
    const TypeId type = program_.type_of(ref);
    const ValueId cell = program_.values.add({type, name, Cell{}});
    Statement& creation = output_[new_refs_[ref]];
    const PrimitiveId write = program_.find_intrinsic(Intrinsic::ref_set, type);
    creation = {{}, CallPrimitive{write}, {cell, creation.operands.front()}, creation.span};
    cells_.add(ref, cell);
    changed_ = true;
    return cell;
  }

  void describe(ValueId global, ValueId value, int depth) {
    stored_[value] = global;
    auto shape = shapes_(value);
    if (!shape || depth == constant_depth_limit) return;
    const bool product = program_.sole_constructor(program_.type_of(value)).valid();
    if (!product && !shape->function.valid()) return;
    // The type of a closure does not show that it holds the first ref of a stream.
    const auto may_start_stream = [&](ValueId part) {
      return new_refs_.contains(part) && holds_thunk(program_, program_.type_of(part));
    };
    if (std::ranges::any_of(shape->parts, may_start_stream)) return;
    for (ValueId& part : shape->parts) part = publish_part(global, part, depth + 1);
    context_.global_shapes[global] = std::move(*shape);
  }

  /// The new global is no change in itself: if nothing comes to read it, it is removed again.
  ValueId publish_part(ValueId whole, ValueId part, int depth) {
    const std::string& own_name = program_.values[part].name;
    const std::string name = own_name.empty() ? program_.values[whole].name + "_part" : own_name;
    const ValueId known = existing_name_for(part, name);
    if (known.valid()) return known;
    const ValueId global = program_.add_global(program_.type_of(part), name);
    describe(global, part, depth);
    output_.push_back({{}, SetGlobal{global}, {part}});
    return global;
  }

  Simplification& context_;
  Program& program_;
  Function& function_;
  KnownShapes shapes_;
  Substitution cells_;
  bool changed_ = false;

  // These describe the block in hand.
  std::vector<Statement> output_;
  /// The global that holds each local.
  std::unordered_map<ValueId, ValueId> stored_;
  /// Where in `output_` each ref is made.
  std::unordered_map<ValueId, std::size_t> new_refs_;
};

}  // namespace

bool sets_globals(const Function& function) {
  return std::any_of(function.blocks.begin(), function.blocks.end(), sets_global);
}

bool publish_globals(Simplification& context, Function& function) {
  return sets_globals(function) && Publisher(context, function).run();
}

std::vector<FunctionId> remove_unread_globals(Program& program) {
  const auto written_by = [&](const Statement& statement) {
    if (const auto* set = std::get_if<SetGlobal>(&statement.operation)) return set->global;
    const bool writes_ref = intrinsic_of(program, statement) == Intrinsic::ref_set;
    if (!writes_ref || !program.is_constant(statement.operands.front())) return ValueId();
    return statement.operands.front();
  };
  std::vector<bool> read(program.values.size());
  for (const ValueId constant : live_constants(program)) {
    if (const auto* data = std::get_if<DataConstant>(&program.values[constant].form)) {
      for (const ValueId field : data->fields) read[field.index] = true;
    }
  }
  for (const Function& function : program.functions) {
    for (const Block& block : function.blocks) {
      for (const Statement& statement : block.statements) {
        if (written_by(statement).valid()) {
          read[statement.operands.back().index] = true;
          continue;
        }
        for (const ValueId operand : statement.operands) read[operand.index] = true;
      }
      for (const ValueId operand : block.exit.operands) read[operand.index] = true;
    }
  }

  const auto is_wasted = [&](const Statement& statement) {
    const ValueId written = written_by(statement);
    return written.valid() && !read[written.index];
  };
  std::vector<FunctionId> changed;
  for (const FunctionId id : program.functions.ids()) {
    std::size_t removed = 0;
    for (Block& block : program.functions[id].blocks) {
      removed += std::erase_if(block.statements, is_wasted);
    }
    if (removed > 0) changed.push_back(id);
  }
  return changed;
}

}  // namespace tenon::optimise
