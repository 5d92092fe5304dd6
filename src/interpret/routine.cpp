#include "interpret/routine.hpp"

#include <algorithm>

#include "interpret/primitives/native.hpp"
#include "interpret/suspension.hpp"
#include "sil/control_flow.hpp"
#include "support/visit.hpp"

namespace tenon::interpret {
namespace {

Shape shape_of(const sil::Program& program, sil::TypeId type) {
  if (type == program.bool_type) return {.bytes = sizeof(int), .may_point = false};
  const auto* scalar = std::get_if<sil::Scalar>(&program.types[type]);
  if (scalar == nullptr || *scalar == sil::Scalar::intinf) return {};
  const auto bytes = static_cast<std::uint8_t>(core::bit_width(*scalar) / 8);
  return {.bytes = bytes, .is_signed = core::is_int(*scalar), .may_point = false};
}

void make_cell(NativeCall& call) {
  call.give(from_pointer(call.heap.new_object(1)));
}

class Encoder {
 public:
  Encoder(const sil::Program& program, sil::FunctionId id, const Natives& natives, Slots& slots)
      : program_(program),
        id_(id),
        function_(program.functions[id]),
        natives_(natives),
        slots_(slots),
        starts_(function_.blocks.size()),
        first_slots_(function_.blocks.size()) {}

  Routine encode() {
    const std::vector<sil::BlockId> order = sil::reverse_postorder(function_);
    lay_out(order);
    for (const sil::BlockId block : order) encode_block(block);
    routine_.parameters = function_.parameters().size();
    return std::move(routine_);
  }

 private:
  void lay_out(const std::vector<sil::BlockId>& order) {
    const sil::Dominators dominators(function_);
    std::size_t size = 0;
    for (const sil::BlockId id : order) {
      std::uint32_t slot = first_slots_[id.index];
      sil::for_each_definition(function_[id],
                               [&](sil::ValueId local) { slots_[local.index] = slot++; });
      for (const sil::BlockId child : dominators.children(id)) first_slots_[child.index] = slot;
      starts_[id.index] = size;
      size += function_[id].statements.size() + 1;
    }
    routine_.code.resize(size);
  }

  Target target(sil::BlockId block) const {
    if (!block.valid()) return {};
    return {&routine_.code[starts_[block.index]], first_slots_[block.index]};
  }

  void encode_block(sil::BlockId id) {
    const sil::Block& block = function_[id];
    std::size_t top = first_slots_[id.index] + block.parameters.size();
    std::uint32_t position = 0;
    const auto next = [&](const std::vector<sil::ValueId>& operands) -> Instruction& {
      Instruction& instruction = routine_.code[starts_[id.index] + position];
      instruction.top = static_cast<std::uint32_t>(top);
      instruction.handler = target(block.handler);
      instruction.site = {id_, id, position++};
      instruction.operands.reserve(operands.size());
      for (const sil::ValueId value : operands) instruction.operands.push_back(operand(value));
      routine_.frame_size = std::max(routine_.frame_size, top + operands.size() + 1);
      return instruction;
    };
    for (const sil::Statement& statement : block.statements) {
      encode_statement(statement, next(statement.operands));
      top += statement.results.size();
    }
    encode_exit(block.exit, next(block.exit.operands));
  }

  Operand operand(sil::ValueId value) const {
    return program_.is_local(value) ? Operand(slots_[value.index]) : static_operand(value);
  }

  static void set(Instruction& instruction, Opcode opcode, Word subject = 0) {
    instruction.opcode = opcode;
    instruction.subject = subject;
  }

  static void set_native(Instruction& instruction, Native native) {
    instruction.opcode = Opcode::native;
    instruction.native = native;
  }

  void encode_statement(const sil::Statement& statement, Instruction& out) const {
    match(
        statement.operation,
        [&](const sil::Construct& construct) {
          if (!statement.operands.empty()) {
            return set(out, Opcode::allocate, construct.constructor.index);
          }
          set(out, Opcode::constant, without_fields(program_, construct.constructor));
        },
        [&](const sil::Rebuild& build) { set(out, Opcode::rebuild, build.constructor.index); },
        [&](const sil::Select& select) {
          const sil::TypeId product = program_.type_of(statement.operands.at(0));
          set(out, Opcode::select, program_.sole_constructor(product).index);
          out.field = select.field;
        },
        [&](const sil::FieldRef& ref) {
          set(out, Opcode::field_ref, ref.constructor.index);
          out.field = ref.field;
        },
        [&](const sil::LocalRef&) { set_native(out, make_cell); },
        [&](const sil::Suspend& call) { set(out, Opcode::suspend, call.function.index); },
        [&](const sil::Force&) { set(out, Opcode::force); },
        [&](const sil::Evaluated&) { set_native(out, make_evaluated); },
        [&](const sil::Reserve&) { set_native(out, reserve_suspension); },
        [&](const sil::Forward&) { set_native(out, forward_suspension); },
        [&](const sil::MakeClosure& make) { set(out, Opcode::allocate, make.function.index); },
        [&](const sil::Call& call) { set(out, Opcode::call, call.function.index); },
        [&](const sil::CallClosure&) { set(out, Opcode::call_closure); },
        [&](const sil::CallPrimitive& call) { encode_primitive(statement, call, out); },
        [&](const sil::SetGlobal& store) { set(out, Opcode::set_global, store.global.index); });
  }

  void encode_primitive(const sil::Statement& statement, sil::CallPrimitive call,
                        Instruction& out) const {
    const sil::PrimitiveId id = call.primitive;
    out.is_fatal = call.fatal;
    out.native = compares_foreign_values(program_, statement) ? nullptr : natives_[id];
    set(out, out.native != nullptr ? Opcode::native : Opcode::foreign, id.index);
    out.shape = first_shape(statement.operands);
    out.result_shape = first_shape(statement.results);
  }

  Shape first_shape(const std::vector<sil::ValueId>& values) const {
    if (values.empty()) return {};
    const sil::TypeId type = program_.type_of(values.front());
    const auto* array = std::get_if<sil::ArrayType>(&program_.types[type]);
    return shape_of(program_, array != nullptr ? array->element : type);
  }

  void encode_exit(const sil::Exit& exit, Instruction& out) const {
    const auto jump = [&](sil::BlockId block) {
      set(out, Opcode::jump);
      out.target = target(block);
    };
    match(
        exit.transfer, [&](const sil::Unreachable&) { set(out, Opcode::unreachable); },
        [&](const sil::Jump& to) { jump(to.target); },
        [&](const sil::Handle& handle) { jump(handle.body); },
        [&](const sil::Match& choice) { encode_match(exit, choice, out); },
        [&](const sil::Switch& choice) {
          set(out, Opcode::choose);
          out.target = target(choice.otherwise);
          for (const auto& arm : choice.arms)
            out.arms.push_back({Word(arm.value), target(arm.target)});
        },
        [&](const sil::Return&) { set(out, Opcode::give_back); },
        [&](const sil::Raise&) { set(out, Opcode::raise); },
        [&](const sil::TailCall& call) { set(out, Opcode::tail_call, call.function.index); },
        [&](const sil::TailCallClosure&) { set(out, Opcode::tail_call_closure); });
    std::sort(out.arms.begin(), out.arms.end(),
              [](const Arm& left, const Arm& right) { return left.key < right.key; });
  }

  void encode_match(const sil::Exit& exit, const sil::Match& choice, Instruction& out) const {
    const bool on_bool = program_.type_of(exit.operands.at(0)) == program_.bool_type;
    set(out, on_bool ? Opcode::choose : Opcode::match);
    out.target = target(choice.otherwise);
    for (const sil::MatchArm& arm : choice.arms) {
      const Word key = on_bool ? without_fields(program_, arm.constructor) : arm.constructor.index;
      out.arms.push_back({key, target(arm.target), function_[arm.target].parameters.size()});
    }
  }

  const sil::Program& program_;
  sil::FunctionId id_;
  const sil::Function& function_;
  const Natives& natives_;
  Slots& slots_;
  // By block.
  std::vector<std::size_t> starts_;
  std::vector<std::uint32_t> first_slots_;
  Routine routine_;
};

}  // namespace

Routine encode(const sil::Program& program, sil::FunctionId function, const Natives& natives,
               Slots& slots) {
  ensure(!program.functions[function].removed(), "a function that was removed is called");
  return Encoder(program, function, natives, slots).encode();
}

}  // namespace tenon::interpret
