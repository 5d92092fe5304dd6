#include "optimise/signatures/arity.hpp"

#include "optimise/signatures/callers.hpp"
#include "optimise/signatures/unbox.hpp"
#include "optimise/simplify/simplify.hpp"

namespace tenon::optimise {

void raise_arity(sil::Program& program) {
  // A round opens one level of nested tuples, and goes over the whole program to do so.
  constexpr int round_limit = 4;
  sil::remove_unreachable_functions(program);
  separate_direct_calls(program);
  for (int round = 0; round < round_limit && unbox_arguments(program); ++round) {
    forward_values(program);
  }
}

}  // namespace tenon::optimise
