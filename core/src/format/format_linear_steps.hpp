#pragma once

#include <string>

#include "medcal/format/format.hpp"
#include "medcal/steps/linear_trace.hpp"

namespace medcal {

/// The stages' tables and the closing sum. Throws the Error of `select`.
std::string format_steps(const Model& model, LinearTrace& trace, const StageWindow& window,
                         Format format);

}  // namespace medcal
