#pragma once

#include "medcal/search/search.hpp"

namespace medcal {

inline constexpr int most_search_bits = 64;

/// The public header search.hpp describes it. Here the designs leave out real operands, which may
/// be too large to copy for each point.
Search best_front(const SearchOptions& options, const SearchProgress& progress);

/// Throws Error unless the metric is one that the search takes.
void check_search_metric(Metric metric);

}  // namespace medcal
