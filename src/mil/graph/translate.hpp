#pragma once

#include "mil/graph/graph_builder.hpp"

namespace tenon::mil {

/// One statement for each of SIL's, with the data's layout and the tests for exceptions spelt out.
FlowGraph translate_function(Lowering& context, FunctionId function);

/// Adds a SIL statement that calls `primitive`.
void translate_primitive(GraphBuilder& builder, PrimitiveId primitive,
                         const sil::Statement& statement);

/// Ends the current block with the tests that tell the subject's constructor, and starts each of
/// the arms with the reading of its fields.
void translate_match(GraphBuilder& builder, const sil::Function& function, const sil::Match& match,
                     ValueId subject);

void translate_switch(GraphBuilder& builder, const sil::Switch& choice, ValueId subject);

}  // namespace tenon::mil
