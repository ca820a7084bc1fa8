#pragma once

#include <string_view>
#include <vector>

#include "medcal/design.hpp"
#include "medcal/engine/sweep.hpp"
#include "medcal/model/result.hpp"

namespace medcal {

/// The exact metrics. Only those asked for are computed.
Result analyze(const Design& design, MetricSet metrics = MetricSet::all());

/// The exact mean of |error|.
Fraction mean_error_distance(const Design& design);

/// One metric at up to 32 values of m. They end at the design's n; where it has none, n follows
/// m and they end at `up_to`. Throws Error for an adder that has no m.
std::vector<SweepPoint> sweep(const Design& design, Metric metric, int up_to);

/// The same over any whole-number key of the adder, such as "p", or over "n". A key runs through
/// its valid values up to n; n itself runs up to `up_to`.
std::vector<SweepPoint> sweep_over(const Design& design, Metric metric, std::string_view key,
                                   int up_to);

}  // namespace medcal
