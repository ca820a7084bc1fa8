#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "medcal/distribution.hpp"
#include "medcal/format/format.hpp"
#include "medcal/metrics.hpp"
#include "medcal/simulate.hpp"
#include "medcal/trace.hpp"

/// Results as whole documents. A design's name stays text in each: no markup, and no formula.
namespace medcal {

/// The iteration table and the final sums. Throws Error past a million matrix rows.
std::string format_steps(const Design& design, Trace& trace, const StepWindow& window,
                         Format format);

std::string format_result(const Design& design, const Result& result, Format format);
std::string format_simulation(const Design& design, const Simulation& simulation, Format format);

/// A row for each design, with the result at the same index.
std::string format_comparison(std::span<const Design> designs, std::span<const Result> results,
                              Format format);

/// The chance of every error, or of each bin where there are too many.
std::string format_distribution(const Design& design, Format format);
std::string format_tail(const Design& design, const Fraction& threshold, Format format);
std::string format_addition(const Design& design, const Addition& addition, Format format);

/// The named cells and families.
std::string format_catalog(Format format);

}  // namespace medcal
