#pragma once

#include <string>

#include "mil/graph/flow_graph.hpp"

/// Names for the variables that the source does not name, or names alike.
namespace tenon::mil {

/// What to call a variable about which only its type is known.
std::string name_for_type(const sil::Program& source, TypeId type);

/// Lets a block parameter without a name go by that of the arguments that it is given.
///
///     fun sum (x :: xs) = ... sum xs       calls its parameter       xs
void name_after_arguments(FlowGraph& graph);

/// Tells apart variables of one name by what they hold, so that they need no numbers: `sum` and
/// `sum` become `x_plus_1` and `y_plus_1`.
void distinguish_names(const sil::Program& source, FlowGraph& graph, const Function& function);

}  // namespace tenon::mil
