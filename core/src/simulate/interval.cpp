#include "simulate/interval.hpp"

#include <algorithm>
#include <cmath>

namespace medcal {
namespace {

/// The normal distribution's 97.5% point.
constexpr double z = 1.959963984540054;

Fraction plus(const Fraction& x, const Fraction& y, int sign) {
  return Fraction(x.numerator() * y.denominator() + sign * y.numerator() * x.denominator(),
                  x.denominator() * y.denominator());
}

Fraction times(const Fraction& x, const Fraction& y) {
  return Fraction(x.numerator() * y.numerator(), x.denominator() * y.denominator());
}

Fraction not_negative(const Fraction& x) { return x.numerator().sign() < 0 ? Fraction() : x; }

}  // namespace

// In fractions, since the errors of a wide adder are beyond a double's range.
Measure sampled_mean(const Fraction& sum, const Fraction& squares, std::uint64_t samples,
                     bool signed_values) {
  Measure measure{times(sum, Fraction(1, samples)), false};
  if (samples < 2) return measure;
  const Fraction spread = not_negative(plus(squares, times(sum, measure.value), -1));
  const Fraction margin = times(
      from_double(z), square_root(times(spread, Fraction(1, Integer(samples) * (samples - 1)))));
  const Fraction low = plus(measure.value, margin, -1);
  measure.interval = {signed_values ? low : not_negative(low), plus(measure.value, margin, 1)};
  return measure;
}

Measure sampled_chance(std::uint64_t hits, std::uint64_t samples) {
  const auto n = static_cast<double>(samples);
  const auto x = static_cast<double>(hits);
  const double centre = (x + z * z / 2) / (n + z * z);
  const double margin = z * std::sqrt(x * (n - x) / n + z * z / 4) / (n + z * z);
  Measure measure{Fraction(hits, samples), false};
  measure.interval = {from_double(hits == 0 ? 0 : centre - margin),
                      from_double(hits == samples ? 1 : centre + margin)};
  return measure;
}

}  // namespace medcal
