#include "elaborate/boundary/named_outcomes.hpp"

#include <algorithm>

#include "elaborate/boundary/c_signature.hpp"

namespace tenon::elaborate {
namespace {

/// Gives false after an error.
bool check_named_arm(Elaboration& context, const syntax::FailureArm& arm, bool returns_value) {
  if (arm.payload && arm.payload->place) {
    context.error(arm.payload->place->span, "a payload has no place in a generated prototype")
        .help("export the exception, so that the host can ask for it: exception E \"NAME\"");
    return false;
  }
  const std::string& text = arm.value.text;
  const bool is_mere_value = !text.empty() && text.find_first_of("(=;+") == std::string::npos;
  if (returns_value || !is_mere_value) return true;
  context.error(arm.value.span, "this function returns nothing, so it cannot return this")
      .help("give it an `int` result by saying what success returns: returns \"0\"");
  return false;
}

}  // namespace

core::Outcomes elaborate_named_outcomes(Elaboration& context, const Environment& scope,
                                        const std::vector<const syntax::Outcomes*>& chain,
                                        bool has_result) {
  if (has_result && chain.front()->success) {
    context.error(chain.front()->success->span, "this function already returns its ML result");
    return {};
  }
  const auto has_success = [](const syntax::Outcomes* each) { return each->success.has_value(); };
  const bool returns_value = has_result || std::ranges::any_of(chain, has_success);
  for (const syntax::Outcomes* each : chain) {
    for (const syntax::FailureArm& arm : each->arms) {
      if (!check_named_arm(context, arm, returns_value)) return {};
    }
  }
  // Of the C function, the outcomes need to know only whether it returns anything.
  core::Signature signature;
  signature.prototype.result.assignable = returns_value ? "int" : "void";
  if (has_result) {
    signature.results.slots.push_back({"result", {.value = {std::string(core::returned_hole)}}});
  }
  Mappings mappings(context, scope);
  return elaborate_outcomes({context, scope, mappings, {}}, chain, signature);
}

}  // namespace tenon::elaborate
