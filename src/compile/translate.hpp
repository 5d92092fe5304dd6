#pragma once

#include "compile/session.hpp"
#include "optimise/pipeline.hpp"

/// The library's entry points. Each throws `Abandoned` once the session's diagnostics hold errors,
/// and `Failure` for a fault that has no place in the input.
namespace tenon::compile {

/// Parses and type-checks the inputs.
void check(Session& session);

/// Takes the inputs through every stage to the target's language.
Translation translate(Session& session);

/// Whether the options let this pass run.
bool is_wanted(const optimise::Pass& pass, const Options& options);

struct SilStage {
  /// `specialise`, or a pass.
  std::string_view name;
  sil::Program& program;
  std::string program_name;
};

/// Shows an executable to `visit` after each stage that yields SIL, until that returns false.
void for_each_sil_stage(Session& session, const std::function<bool(const SilStage&)>& visit);

}  // namespace tenon::compile
