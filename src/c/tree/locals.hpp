#pragma once

#include <string>
#include <utility>
#include <vector>

#include "c/names/names.hpp"
#include "c/tree/tree.hpp"

namespace tenon::c {

/// The variables and labels of the function that is being written.
struct Locals {
  NameScope names;
  NameScope labels;
  /// Without the parameters.
  std::vector<Variable> variables{};

  Expression add(std::string type, std::string_view hint) {
    variables.push_back({std::move(type), names.claim(hint)});
    return atom(variables.back().name);
  }
};

}  // namespace tenon::c
