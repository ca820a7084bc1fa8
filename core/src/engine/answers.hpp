#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "engine/analysis.hpp"
#include "medcal/engine/distribution.hpp"
#include "medcal/engine/sweep.hpp"

/// What the engine can tell. The public headers metrics.hpp and distribution.hpp describe each.
namespace medcal {

Result analyze(Analysis& analysis, MetricSet metrics);
Fraction mean_error_distance(Analysis& analysis);

std::optional<std::vector<Mass>> probability_mass(Analysis& analysis);
Histogram histogram(Analysis& analysis);
Magnitudes magnitudes(Analysis& analysis);
Fraction tail(Analysis& analysis, const Fraction& threshold);

/// Whether a chart of these bins on linear axes would say nothing, since nearly all of its bars
/// would be too low to see.
bool hides_the_errors(const Histogram& histogram);

/// The whole-number keys that a sweep can run over, with the most telling one first.
std::vector<std::string_view> sweep_keys(const Model& model);
std::vector<SweepPoint> sweep(const Model& model, Metric metric, std::string_view key, int up_to);

}  // namespace medcal
