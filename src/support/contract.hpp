#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace tenon {

/// Things that are true of a program. `Fact` is an enumeration of at most 32.
template <class Fact>
class FactSet {
 public:
  constexpr FactSet() = default;
  constexpr FactSet(std::initializer_list<Fact> facts) {
    for (const Fact fact : facts) bits_ |= 1U << static_cast<unsigned>(fact);
  }

  constexpr bool has(Fact fact) const { return includes({fact}); }
  constexpr bool includes(FactSet other) const { return (other.bits_ & ~bits_) == 0; }
  constexpr FactSet with(FactSet other) const {
    other.bits_ |= bits_;
    return other;
  }
  constexpr FactSet without(FactSet other) const {
    other.bits_ = bits_ & ~other.bits_;
    return other;
  }

 private:
  std::uint32_t bits_ = 0;
};

/// What a pass needs and what it leaves. A fact that held before it still holds, unless it `ends`.
template <class Fact>
struct Contract {
  FactSet<Fact> needs{};
  FactSet<Fact> gives{};
  FactSet<Fact> ends{};

  constexpr FactSet<Fact> after(FactSet<Fact> before) const {
    return before.without(ends).with(gives);
  }
};

/// The name of the first pass in the list whose needs may not be met, "the end" if `wanted` may not
/// hold after the last, or else nothing. No pass may count on what an optional one gives.
template <class Passes, class Fact>
constexpr std::string_view first_unmet_need(const Passes& passes, FactSet<Fact> facts,
                                            FactSet<Fact> wanted) {
  for (const auto& pass : passes) {
    if (!facts.includes(pass.contract.needs)) return pass.name;
    facts = pass.optional ? facts.without(pass.contract.ends) : pass.contract.after(facts);
  }
  return facts.includes(wanted) ? "" : "the end";
}

}  // namespace tenon
