#pragma once

#include <cstdint>

#include "medcal/model/result.hpp"

namespace medcal {

/// A sampled mean with its 95% interval, from the sum of the samples and of their squares.
/// With `signed_values` false, the interval stops at 0.
Measure sampled_mean(const Fraction& sum, const Fraction& squares, std::uint64_t samples,
                     bool signed_values);

/// A sampled chance with Wilson's 95% interval, which also holds near 0 and 1.
Measure sampled_chance(std::uint64_t hits, std::uint64_t samples);

}  // namespace medcal
