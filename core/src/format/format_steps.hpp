#pragma once

#include <string>

#include "medcal/format/format.hpp"
#include "medcal/steps/trace.hpp"

namespace medcal {

/// The iteration table and the final sums. Throws Error past a million matrix rows.
std::string format_steps(const Model& model, Trace& trace, const StepWindow& window, Format format);

}  // namespace medcal
