#pragma once

#include <functional>

#include "sil/builder.hpp"

/// Edits that the passes over suspensions share.
namespace tenon::optimise {

using sil::Builder;

/// Removes the functions and blocks that nothing reaches, and puts blocks in reverse postorder.
void tidy_functions(sil::Program& program);

/// Turns each `Suspend` that is `chosen` into a call and an `Evaluated`. Returns whether any was.
bool evaluate_at_once(sil::Program& program, sil::Function& function,
                      const std::function<bool(const sil::Statement&)>& chosen);

/// Writes code in the place of a statement, and leaves the builder where control goes on. Returns
/// false, having written nothing, to keep the statement.
using Expansion = std::function<bool(Builder&, const sil::Statement&)>;

/// Offers each statement of the function to `expand`.
void expand_statements(sil::Program& program, sil::FunctionId function, const Expansion& expand);

/// An empty function, and a builder that stands in its entry.
Builder start_function(sil::Program& program, std::string name,
                       std::vector<sil::ValueId> parameters, std::vector<sil::TypeId> results = {});

sil::ValueId read_ref(const sil::Program& program, Builder& code, sil::ValueId ref);
void write_ref(const sil::Program& program, Builder& code, sil::ValueId ref, sil::ValueId value);

}  // namespace tenon::optimise
