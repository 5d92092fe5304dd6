#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "backend/macro_facts.hpp"

namespace tenon::backend {

/// Reads each macro of a program once, when it is first asked for. MIL takes the facts, and the
/// back end then takes the tokens. A target derives from this, and says how to read one macro.
template <class Tokens>
class MacroStore : public mil::MacroReader {
 public:
  struct Reading {
    /// Whole statements. Where the text is one expression, they assign it to the result.
    Tokens tokens;
    mil::MacroFacts facts;
  };

  const Reading& reading(const sil::Program& program, sil::PrimitiveId primitive) {
    std::optional<Reading>& known = readings_[primitive];
    if (!known) known = read(program, program.primitives[primitive]);
    return *known;
  }

  const mil::MacroFacts& facts(const sil::Program& program, sil::PrimitiveId primitive) override {
    return reading(program, primitive).facts;
  }

  std::vector<sil::PrimitiveId> split_by_result(sil::Program& program,
                                                sil::PrimitiveId primitive) override {
    std::vector<std::pair<sil::Primitive, Reading>> parts;
    for (sil::Primitive& part : cut_by_result(program.primitives[primitive])) {
      Reading found = read(program, part);
      if (!found.facts.only_reads) return {};
      parts.emplace_back(std::move(part), std::move(found));
    }
    std::vector<sil::PrimitiveId> added;
    for (auto& [part, found] : parts) {
      added.push_back(program.primitives.add(std::move(part)));
      readings_[added.back()] = std::move(found);
    }
    return added;
  }

 private:
  virtual Reading read(const sil::Program& program, const sil::Primitive& primitive) const = 0;

  IdMap<sil::PrimitiveId, std::optional<Reading>> readings_;
};

}  // namespace tenon::backend
