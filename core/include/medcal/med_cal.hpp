#pragma once

#include <optional>

#include "medcal/design.hpp"
#include "medcal/steps/matrix.hpp"

/// Roy and Dhar's MED_Cal, as published. It takes O(2^m) time and memory: it is here to be shown.
namespace medcal {

/// Why MED_Cal cannot take this design, if it cannot.
std::optional<Error> why_no_steps(const Design& design);

/// Runs the whole algorithm. Throws the Error of `why_no_steps`.
MedCalResult med_cal(const Design& design);

}  // namespace medcal
