#pragma once

#include <string>
#include <vector>

#include "mil/statement.hpp"
#include "sil/layout.hpp"

/// MIL is imperative, structured and neutral about the target. It has variables, loops and a
/// pending exception, and takes its types, literals, primitives and boundary from SIL.
namespace tenon::mil {

using sil::Layouts;
using sil::parts_of;
using sil::RecordLayout;
using sil::Shape;
using sil::TypeLayout;

struct Variable {
  /// A hint: never empty, but neither unique nor sure to be valid in the target.
  std::string name;
  TypeId type;
  /// It is set to null to hide a dead value from the collector, so it must have no other copy.
  bool is_volatile = false;
};

struct Function {
  /// `Program::source` has its name, qualifier and span under this id.
  FunctionId id;
  /// Those of unit shape are left out, except in a function that the host calls.
  std::vector<VariableId> parameters{};
  /// Absent if there is none. Several results are one flat record, with a field for each.
  TypeId result{};
  /// The parameters and the locals. The body mentions every one, and sets it before reading it.
  Arena<VariableId, Variable> variables{};
  /// A hint for the name of each label.
  Arena<LabelId, std::string> labels{};
  /// Control runs off its end only if there is no result.
  Body body{};

  /// It may return with an exception pending.
  bool raises = false;
  /// It, or something that it calls, may allocate.
  bool allocates = false;
  /// It lies on a cycle of calls.
  bool recursive = false;
  /// It has a `Restart`.
  bool restarts = false;
};

/// A variable that lasts for the whole run, and starts as zeroes: a SIL global, or the contents of
/// a SIL cell.
struct GlobalVariable {
  ValueId value;
  TypeId type;
};

/// Boxed records that are built before the program runs: one, or an array of the cells of a list.
struct Static {
  /// A hint.
  std::string name;
  ConstructorId constructor;
  /// For each record, its `RecordLayout::fields`. They are constants that mention only this static
  /// and earlier ones. A `Construct` in them is flat, and never of a type that has several
  /// `records`: such a field is `Zero` here, and the main function starts by assigning it.
  std::vector<std::vector<Expression>> rows{};
};

/// Holds only what the host can reach.
struct Program {
  /// The SIL program, without its functions' blocks, and with the records for several results.
  sil::Program source;
  /// `exn` is always boxed and tagged, so an exception is never the null pointer.
  Layouts layouts{};
  /// The types that the rest mentions, each after those that it holds by value.
  std::vector<TypeId> types{};
  /// The string constants, in the order of their first mention.
  std::vector<ValueId> strings{};
  std::vector<GlobalVariable> globals{};
  Arena<StaticId, Static> statics{};
  /// Each stands after those that it calls, cycles aside.
  std::vector<Function> functions{};
  /// It hides the heads of streams from the collector, so the allocator must leave no copies.
  bool hides_streams = false;
};

}  // namespace tenon::mil
