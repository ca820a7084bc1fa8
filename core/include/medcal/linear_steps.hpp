#pragma once

#include <optional>
#include <string>

#include "medcal/design.hpp"
#include "medcal/format/format.hpp"
#include "medcal/steps/linear_trace.hpp"

/// Steps at any width. `LinearTrace(design).after(stage)` is the table of a stage.
namespace medcal {

/// Why the linear method cannot show this design, if it cannot.
std::optional<Error> why_no_linear_steps(const Design& design);

/// The stages' tables and the closing sum, as a document. Throws Error if they are too long.
std::string format_steps(const Design& design, LinearTrace& trace, const StageWindow& window,
                         Format format);

}  // namespace medcal
