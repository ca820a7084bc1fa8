#pragma once

#include "medcal/design.hpp"
#include "medcal/search/search.hpp"

namespace medcal {

/// The best chains of one-bit cells: every pair of area and error that no chain beats in one
/// without losing in the other. Throws Error on a bad option, or a budget that no chain meets.
Search search(const SearchOptions& options, const SearchProgress& progress = {});

}  // namespace medcal
