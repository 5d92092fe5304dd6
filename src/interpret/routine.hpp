#pragma once

#include <vector>

#include "interpret/word.hpp"

/// A SIL function as the machine runs it: one instruction for each statement and exit.
///
/// A block's locals take the slots of the frame that follow those of its dominator. So the slots in
/// use at any point are those below some `top`, a statement's results go there, and a callee's
/// frame starts just above.
namespace tenon::interpret {

struct Instruction;
struct NativeCall;
using Native = void (*)(NativeCall&);

/// A slot of the frame. Globals and constants count backwards from the end of the statics.
using Operand = std::int32_t;

inline Operand static_operand(sil::ValueId value) {
  return -1 - static_cast<Operand>(value.index);
}

inline Word read(Operand operand, const Word* frame, const Word* statics_end) {
  return (operand < 0 ? statics_end : frame)[operand];
}

enum class Opcode : std::uint8_t {
  constant,      // subject: the result
  allocate,      // subject: the first word, which the operands follow
  rebuild,       // subject: the constructor
  select,        // the same
  field_ref,     // the same
  set_global,    // subject: the global
  native,        // subject: the primitive, if it is one
  foreign,       // subject: the primitive
  call,          // subject: the function
  tail_call,     // the same
  call_closure,  // the first operand is the closure
  tail_call_closure,
  suspend,  // subject: the function
  force,
  jump,
  match,
  choose,  // on a number
  give_back,
  raise,
  unreachable,
  // These two end a call that the host made.
  returned,
  escaped,
};

/// A block, and the slot of its first parameter.
struct Target {
  const Instruction* start = nullptr;
  std::uint32_t slot = 0;
};

struct Arm {
  /// A number, or a constructor's id.
  Word key;
  Target target;
  std::size_t fields = 0;
};

/// The statement at `position` in a block, or just past them all its exit.
struct Site {
  sil::FunctionId function{};
  sil::BlockId block{};
  std::uint32_t position = 0;
};

struct Instruction {
  Opcode opcode = Opcode::unreachable;
  /// Of the first operand and the first result; of the elements, where that is an array.
  Shape shape{};
  Shape result_shape{};
  /// As in `sil::CallPrimitive`.
  bool is_fatal = false;
  std::uint32_t top = 0;
  std::vector<Operand> operands{};
  Word subject = 0;
  Native native = nullptr;
  std::uint32_t field = 0;
  /// Where a jump goes, or a choice that no arm fits.
  Target target{};
  /// In the order of their keys.
  std::vector<Arm> arms{};
  Target handler{};
  Site site{};
};

struct Routine {
  /// The first is the entry.
  std::vector<Instruction> code{};
  std::size_t parameters = 0;
  /// With room to gather the operands of any instruction above its `top`.
  std::size_t frame_size = 0;
};

/// For each primitive, the function that does its work, or null if compiled code must.
using Natives = IdMap<sil::PrimitiveId, Native>;
/// Where each local is in its function's frame.
using Slots = std::vector<std::uint32_t>;

/// Fills in `slots` for the function's locals.
Routine encode(const sil::Program& program, sil::FunctionId function, const Natives& natives,
               Slots& slots);

}  // namespace tenon::interpret
