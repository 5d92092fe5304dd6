#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Evaluates a list expression. One whose elements are all constants is a constant.
sil::ValueId evaluate_list(Body& body, core::ExpressionId list);

}  // namespace tenon::specialise
