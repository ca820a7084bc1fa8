#pragma once

#include <string>

#include "medcal/limits.hpp"
#include "medcal/metrics.hpp"
#include "model/facts.hpp"

/// The definitions that the engine's results and simulation's results have in common.
namespace medcal {

/// MRED is good to 1e-10.
inline constexpr int mred_digits = 10;

inline Fraction normalised(const Fraction& med, const Design& design) {
  return Fraction(med.numerator(), med.denominator() * largest_sum(design));
}

inline std::string mred_too_wide_note() {
  return "MRED is left out: it is limited to n ≤ " + std::to_string(limits::mred_bits) + ".";
}

inline std::string mred_zero_sum_note() { return "MRED is left out: the exact sum is always 0."; }

}  // namespace medcal
