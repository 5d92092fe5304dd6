#pragma once

#include <map>
#include <vector>

#include "sil/program.hpp"

/// Where a program makes and forces suspensions.
namespace tenon::optimise {

inline bool has_suspensions(const sil::Program& program) {
  return program.circular.valid();
}

bool is_suspension(const sil::Program& program, sil::TypeId type);
sil::TypeId contents_of(const sil::Program& program, sil::TypeId suspension);

template <class Operation>
bool is(const sil::Statement& statement) {
  return std::holds_alternative<Operation>(statement.operation);
}

/// Whether the statement may read outside a vector. That counts as no effect, yet it must not be
/// done where the program would not have done it.
bool may_overrun(const sil::Program& program, const sil::Statement& statement);

/// How the suspensions of one type come to be.
struct Origins {
  /// The functions that are suspended, in the order in which they are met.
  std::vector<sil::FunctionId> computations{};
  bool evaluated = false;
  /// Some are declared by `val rec lazy`, so they may mention themselves.
  bool reserved = false;
};

/// Has an entry for each live suspension type.
std::map<sil::TypeId, Origins> find_origins(const sil::Program& program);

/// The suspension that the block forces as its function's last act, or absent.
sil::ValueId tail_forced(const sil::Program& program, const sil::Block& block);

/// `functions`, and all those that they reach by tail calls.
std::vector<sil::FunctionId> with_tail_callees(const sil::Program& program,
                                               std::vector<sil::FunctionId> functions);

/// By type index, whether the type is or contains a suspension.
std::vector<bool> types_holding_suspensions(const sil::Program& program);

/// By type index, whether the type contains itself.
std::vector<bool> recursive_types(const sil::Program& program);

/// Calls a captured value that only patterns mention after its type.
void name_captured_values(sil::Program& program);

/// What a suspension of the function stores.
std::vector<sil::Field> captured_fields(const sil::Program& program, sil::FunctionId function);

}  // namespace tenon::optimise
