#pragma once

#include "support/contract.hpp"

namespace tenon::mil {

/// What a pass over MIL may need to be true of the program, or may make true. The input is always
/// first order and eager, and its fields may change: see `sil::final_forms`.
enum class Form {
  /// Each type that the functions mention has its layout.
  laid_out,
  /// Each function is a `FlowGraph`.
  flow_graph,
  /// Each variable is set in one place, unless it lives in memory.
  single_assignment,
  /// No call is an operand of an expression or of a block's exit.
  unnested_calls,
  /// Each variable that is mentioned has a name.
  named_variables,
  /// Only the entry block has parameters.
  no_block_parameters,
  /// Each function has a `Function::body`.
  structured,
  /// Some `Goto` names each label.
  no_idle_labels,
  /// Each body refers to its `Function::variables`, and no longer to its graph's.
  declared,
  /// Each function that calls itself is marked as recursive.
  calls_surveyed,
  /// No literal is a datatype's value.
  constants_placed,
  /// No field has a type for which a pointer stands.
  represented,
  /// The program lists each type and global that its functions mention.
  inventoried,
};

using Forms = FactSet<Form>;

/// What a back end needs.
inline constexpr Forms final_forms{
    Form::laid_out,       Form::named_variables,  Form::structured,
    Form::no_idle_labels, Form::declared,         Form::calls_surveyed,
    Form::represented,    Form::constants_placed, Form::inventoried};

}  // namespace tenon::mil
