#pragma once

#include "c/tree/tree.hpp"

namespace tenon::c {

/// Rewrites statements as a C programmer would have written them.
///
///     i = i + 1;  sum = sum + x;  y = p.y;  TN_UNUSED(y);  b = tn_ord(c) < tn_ord('a');
///
/// becomes, where `p` is used nearby,
///
///     i++;  sum += x;  b = tn_ord(c) < 'a';
void use_idioms(Block& block);

}  // namespace tenon::c
