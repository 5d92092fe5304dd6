#include "specialise/types/field_names.hpp"

#include <set>

namespace tenon::specialise {
namespace {

void adopt_names(sil::Program& program, sil::Constructor& constructor,
                 const std::vector<sil::ValueId>& variables) {
  std::set<std::string> names;
  for (std::size_t index = 0; index < variables.size(); ++index) {
    const std::string& name = program.values[variables[index]].name;
    if (name.empty() || !constructor.fields[index].name.empty()) return;
    if (!names.insert(name).second) return;
  }
  for (std::size_t index = 0; index < variables.size(); ++index) {
    constructor.fields[index].name = program.values[variables[index]].name;
  }
}

}  // namespace

void name_fields_after_patterns(sil::Program& program) {
  for (const sil::Function& function : program.functions) {
    for (const sil::Block& block : function.blocks) {
      const auto* match = std::get_if<sil::Match>(&block.exit.transfer);
      if (match == nullptr) continue;
      for (const sil::MatchArm& arm : match->arms) {
        adopt_names(program, program.constructors[arm.constructor],
                    function[arm.target].parameters);
      }
    }
  }
}

}  // namespace tenon::specialise
