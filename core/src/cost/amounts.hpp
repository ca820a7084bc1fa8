#pragma once

#include <span>
#include <string>
#include <vector>

#include "cost/gate_type.hpp"
#include "medcal/number.hpp"

/// Exact sums of areas, delays and costs.
namespace medcal {

/// sum + count·amount.
Fraction plus_times(const Fraction& sum, int count, const Fraction& amount);
Fraction ratio_of(const Fraction& part, const Fraction& whole);
/// 1 − part/whole.
Fraction share_saved(const Fraction& part, const Fraction& whole);
bool is_below(const Fraction& left, const Fraction& right);

/// A share as a percentage without its sign, such as "16%" or "0.33%". Only 1 gives "100%".
std::string percent_text(const Fraction& share);

/// Throws Error at `path` if the amount is negative or has very many digits.
void check_amount(const Fraction& amount, const std::string& path);

/// The amounts in one unit. They are exact if that takes at most 44 bits, and else rounded.
std::vector<Ticks> to_ticks(std::span<const Fraction> amounts);

}  // namespace medcal
