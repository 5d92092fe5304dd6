#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <variant>

#include "mil/forms.hpp"
#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"
#include "sil/memory/retention.hpp"

namespace tenon::mil {

/// What the passes over one program share.
struct Workspace {
  Program& program;
  MacroReader& macros;
  /// The first pass makes these.
  std::unique_ptr<Lowering> context{};
  std::unique_ptr<sil::Retention> retention{};
  /// See `sil::find_long_walkers`.
  std::vector<bool> long_walkers{};
};

/// A function on its way from SIL to MIL.
struct Draft {
  Function function;
  FlowGraph graph{};
};

using FunctionStep = void (*)(Workspace&, Draft&);
using ProgramStep = void (*)(Workspace&);

struct Pass {
  /// No pass over SIL has it, but it may stand in this list several times.
  std::string_view name;
  Contract<Form> contract;
  /// The passes over one function stand together, and the last of them finishes it.
  std::variant<FunctionStep, ProgramStep> run;

  static constexpr bool optional = false;
};

/// Every pass from SIL to finished MIL, in the order in which they run.
std::span<const Pass> passes();

}  // namespace tenon::mil
