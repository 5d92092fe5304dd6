#pragma once

#include <optional>

#include "interpret/liveness.hpp"
#include "interpret/primitives/library.hpp"
#include "interpret/primitives/native.hpp"
#include "interpret/run.hpp"
#include "interpret/stack.hpp"

namespace tenon::interpret {

/// Runs instructions on a stack of its own, so ML's recursion is not C++'s. Each frame follows a
/// pointer to the instruction that called it, whose `top` leads back to the caller's frame.
class Machine final : private Host {
 public:
  /// The machine must be on the C++ stack, in a frame that is younger than `stack_base`.
  Machine(const sil::Program& program, const Setting& setting, const FaultHandler& on_fault,
          void* stack_base);

  void run_main();

 private:
  /// The next instruction, and its frame.
  struct Point {
    const Instruction* next;
    Word* frame;

    Point caller() const {
      const auto* call = to_pointer<const Instruction>(frame[-1]);
      return {call, frame - 1 - call->top};
    }
  };

  Word read(const Point& point, std::size_t operand) const {
    return interpret::read(point.next->operands[operand], point.frame, statics_end_);
  }

  /// Calls a function on behalf of the host, above the current frame. `values` has the arguments,
  /// and then the results. Gives the exception, if one escapes.
  std::optional<Word> invoke(sil::FunctionId function, Word* values);
  /// Runs until an instruction hands control back to the host, and tells whether it returned.
  bool execute(Point point);
  bool step_until_host(Point point);

  // Each of these does the instruction at `point`, and gives the next point.
  Point allocate(Point point);
  Point rebuild(Point point) const;
  Point select(Point point) const;
  Point call_native(Point point);
  Point call_foreign(Point point);
  Point call(Point point, bool is_tail);
  Point call_closure(Point point, bool is_tail);
  Point suspend(Point point);
  Point force(Point point);
  Point jump(Point point) const;
  Point match(Point point) const;
  Point choose(Point point) const;
  Point give_back(Point point) const;

  Word* field_of(const Point& point) const;
  [[gnu::cold]] void encode_function(std::size_t function);
  /// Finds the function's code, and checks that its frame fits above `point`.
  const Routine& prepare_call(const Point& point, std::size_t function);
  void require_room(const Point& point, const Routine& callee) const;
  /// The arguments are waiting just above the `top` of `point`.
  static Point enter(Point point, const Routine& callee, bool is_tail);
  static Point unwind(Point point, Word exception);
  Point raise_by_name(Point point, const char* name);
  Point raise_from_primitive(Point point, Word exception);
  const sil::Primitive& primitive_of(const Instruction& instruction) const;

  void collect(Point point);

  std::optional<Word> call_back(sil::CallbackId callback, Word* values) override;

  [[noreturn]] void fault(const std::string& complaint) const;

  const sil::Program& program_;
  const Setting& setting_;
  const FaultHandler& on_fault_;
  Process process_;
  Heap heap_;
  Stack stack_;
  std::vector<Word> statics_;
  Word* statics_end_;
  Natives natives_;
  Slots slots_;
  /// By function. Each is encoded when it is first called.
  std::vector<Routine> routines_;
  Routine evaluator_;
  Liveness liveness_;
  std::optional<LibraryCaller> foreign_;
  /// Stands for the caller of `main`.
  const Instruction start_{};
  /// The instruction under way, above whose frame a callback runs.
  Point current_;
};

}  // namespace tenon::interpret
