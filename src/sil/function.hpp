#pragma once

#include <string>
#include <variant>
#include <vector>

#include "sil/value.hpp"
#include "support/source.hpp"

/// A SIL function is closed: it mentions only its own locals, globals and constants. Its body is
/// a set of jump points (blocks) with parameters, each a run of statements in A-normal form.
namespace tenon::sil {

using BlockId = Id<struct BlockTag>;
using PrimitiveId = Id<struct PrimitiveTag>;

// Operations. Each takes its operands from `Statement::operands`.

/// Operands: the fields.
struct Construct {
  ConstructorId constructor;
};

/// Operand: a value of a datatype that has one constructor.
struct Select {
  std::uint32_t field;
};

/// Operands: the function's first parameters. The closure takes the rest.
struct MakeClosure {
  FunctionId function;
};

/// Operands: the arguments.
struct Call {
  FunctionId function;
};

/// Operands: a closure, then its arguments.
struct CallClosure {};

/// Operands: the arguments.
struct CallPrimitive {
  PrimitiveId primitive;
  /// No handler could catch what it raises, so that goes straight to `Program::uncaught`.
  bool fatal = false;
};

/// Operand: the value. No results.
struct SetGlobal {
  ValueId global;
};

// The next five are for suspensions, and are gone after the pass `suspensions`.

/// Operands: all the arguments. A suspension of the call, whose function has one result.
struct Suspend {
  FunctionId function;
};

/// Operand: a value. A suspension that has it already.
struct Evaluated {};

/// Operand: a suspension. Gives its value, and makes the call first if that has yet to return. A
/// call that raises is made again the next time. During the call, it raises `Program::circular`.
struct Force {};

/// No operands. A suspension that others may capture, but that is not forced until its `Forward`.
struct Reserve {};

/// Operands: what `Reserve` gave, and the suspension that it stands for from now on. No results.
struct Forward {};

// The next three let code change an object that nothing else can see. They appear only after the
// simplifier's last run, which takes fields to be immutable.

/// Operands: the fields, and then a heap object that `constructor` built. Overwrites that object
/// and gives it as the result. A field whose operand is undefined stays as it is.
struct Rebuild {
  ConstructorId constructor;
};

/// No operands. A ref whose cell lives in the function's frame, and is written before it is read.
struct LocalRef {};

/// Operand: a heap object that `constructor` built. A ref whose cell is one of its fields.
struct FieldRef {
  ConstructorId constructor;
  std::uint32_t field;
};

using Operation =
    std::variant<Construct, Select, MakeClosure, Call, CallClosure, CallPrimitive, SetGlobal,
                 Rebuild, LocalRef, FieldRef, Suspend, Evaluated, Force, Reserve, Forward>;

struct Statement {
  std::vector<ValueId> results;
  Operation operation;
  std::vector<ValueId> operands{};
  Span span{};
};

// Exits. Each takes its operands from `Exit::operands`. Only `Jump` may share a target: every
// other exit's targets are blocks that nothing else leads to.

/// Control never gets here, for example after a call that always raises.
struct Unreachable {};

/// Operands: the target's arguments.
struct Jump {
  BlockId target;
};

struct MatchArm {
  ConstructorId constructor;
  /// Its parameters receive the constructor's fields.
  BlockId target;
};

/// Operand: a value of a datatype. Without `otherwise`, the arms cover all that can arrive.
struct Match {
  std::vector<MatchArm> arms{};
  BlockId otherwise{};
  /// A `Rebuild` may overwrite the operand, so the reading of its fields cannot be put off.
  bool fields_change = false;
};

struct SwitchArm {
  /// As in `IntegerConstant`.
  std::int64_t value;
  BlockId target;
};

/// Operand: a fixed-width int, a word or a character.
struct Switch {
  std::vector<SwitchArm> arms;
  BlockId otherwise;
};

/// Goes to `body`. Blocks that `body` dominates may name `handler` as theirs. This is the only
/// edge to the handler that dominance counts, so it sees just the values defined before here.
/// Its one parameter receives the exception. Leaving is a plain jump to a block outside.
struct Handle {
  BlockId body;
  BlockId handler;
};

/// Operands: the results.
struct Return {};

/// Operand: the exception.
struct Raise {};

/// As `Call`, returning the callee's results. Never in a block that has a handler.
struct TailCall {
  FunctionId function;
};

/// As `CallClosure`, in the same way.
struct TailCallClosure {};

using Transfer = std::variant<Unreachable, Jump, Match, Switch, Handle, Return, Raise, TailCall,
                              TailCallClosure>;

struct Exit {
  Transfer transfer{};
  std::vector<ValueId> operands{};
  Span span{};
};

struct Block {
  std::vector<ValueId> parameters{};
  std::vector<Statement> statements{};
  Exit exit{};
  /// Where an exception raised in this block goes. Absent: to the caller.
  BlockId handler{};
};

/// The first block takes the function's parameters. Nothing jumps to it, and it has no handler.
inline constexpr BlockId entry_block{0};

struct Function {
  /// The source's name, or a hint.
  std::string name;
  /// The enclosing structure or function, to tell equal names apart.
  std::string qualifier{};
  Span span{};
  std::vector<TypeId> results{};
  /// Blocks that the entry does not reach are garbage: see `remove_unreachable_blocks`.
  std::vector<Block> blocks{};
  bool always_inline = false;
  /// Declared by name outside any function. The reader expects to find it in the output, so
  /// having only one caller is no reason to inline it.
  bool top_level = false;
  /// The parameters that are addresses in the caller's frame. The function starts by taking the
  /// value from each, and clearing it. Only `hand-over`, the last pass, makes them.
  std::vector<ValueId> handed{};

  /// A removed function keeps its id, and has no blocks.
  bool removed() const { return blocks.empty(); }
  const std::vector<ValueId>& parameters() const { return blocks.front().parameters; }

  /// Adding a block invalidates references to the others.
  BlockId add(Block block) {
    blocks.push_back(std::move(block));
    return BlockId(blocks.size() - 1);
  }
  Block& operator[](BlockId id) { return blocks.at(id.index); }
  const Block& operator[](BlockId id) const { return blocks.at(id.index); }
  IdRange<BlockId> block_ids() const { return IdRange<BlockId>(blocks.size()); }
};

}  // namespace tenon::sil
