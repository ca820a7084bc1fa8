#pragma once

#include "model/model.hpp"

namespace medcal {

/// Independent bits that stand in for the model's operands: each has the chance of being 1 that
/// it has in them. The carry-in stays as it is.
Inputs bit_chances(const Model& model);

}  // namespace medcal
