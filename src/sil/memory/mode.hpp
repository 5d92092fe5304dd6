#pragma once

#include <span>
#include <string_view>

namespace tenon::sil {

/// One way to manage the memory of the emitted program. The driver chooses it once, as
/// `Program::memory`. Passes and targets ask it for what they need, and never test its name.
struct MemoryMode {
  /// The value of `--memory`, and the folder of `runtime/ada` that implements it.
  std::string_view name;
  /// For `--help`.
  std::string_view summary;
  /// The `#if` condition that selects its parts of `runtime/c`, which name the libraries that they
  /// need. Empty for the mode that applies where no other's condition holds.
  std::string_view c_switch{};

  /// It takes any word on the stack for a pointer, so the program must hide its dead values. That
  /// is the work of the pass `hand-over` and of `mil/conservative`.
  bool conservative = false;

  /// A component's `NAME_reset` frees in bulk. It spares the component's state, which it finds by
  /// a tracer for each type, so a closure that is given to C comes with its tracer.
  bool frees_on_reset = false;
  /// What the header says about `NAME_reset`, in a component that has no state to spare.
  std::string_view reset_comment;
};

/// Every mode, with the default first.
std::span<const MemoryMode> memory_modes();

/// Null if no mode has the name.
const MemoryMode* find_memory_mode(std::string_view name);

/// The mode with the least runtime, which serves for an executable that never allocates.
const MemoryMode& lightest_memory_mode();

}  // namespace tenon::sil
