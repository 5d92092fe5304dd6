#pragma once

#include <string>
#include <vector>

#include "core/program.hpp"

namespace tenon::specialise {

/// What the clauses of a function call one of its arguments, or a part of one.
class ParameterNames {
 public:
  ParameterNames() = default;
  /// The argument at `position` among the curried ones. `lambda` may be absent.
  ParameterNames(const core::Program& source, core::ExpressionId lambda, std::size_t position);

  ParameterNames field(const std::string& label) const;
  /// A record's label, else the first variable that stands for all of the value, else empty.
  std::string name() const;

 private:
  const core::Program* source_ = nullptr;
  std::vector<core::PatternId> patterns_;
  std::string label_;
};

}  // namespace tenon::specialise
