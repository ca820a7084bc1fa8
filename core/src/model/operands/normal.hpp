#pragma once

#include <string_view>

#include "model/operands/runs.hpp"

namespace medcal {

/// The weights of a normal operand, in bins where more than 65,536 values have one. They are
/// worked out in whole numbers, so that every platform gets the same. Throws Error.
Runs normal_runs(const Normal& normal, const OperandLimits& limits, std::string_view name);

}  // namespace medcal
