#include "medcal/distribution.hpp"

#include "base/number/bits.hpp"
#include "engine/fold/comparison.hpp"
#include "engine/fold/counts.hpp"
#include "engine/fold/extremes.hpp"
#include "medcal/limits.hpp"

namespace medcal {
namespace {

constexpr int most_bins = 129;

std::unique_ptr<Automaton> error_automaton(const Design& design) {
  validate(design);
  return make_automaton(design, Extent::error_only);
}

}  // namespace

std::optional<std::vector<Mass>> probability_mass(const Design& design) {
  const auto automaton = error_automaton(design);
  const auto counts = count_errors(*automaton, limits::pmf_values);
  if (!counts) return std::nullopt;
  std::vector<Mass> masses;
  masses.reserve(counts->size());
  for (const auto& [error, weight] : *counts) masses.push_back({error, automaton->mean(weight)});
  return masses;
}

Histogram histogram(const Design& design) {
  const auto automaton = error_automaton(design);
  const Integer least = extreme_error(*automaton, -1).error;
  const Integer greatest = extreme_error(*automaton, 1).error;
  int shift = std::max(0, bit_length(greatest - least) - 8);
  while (shifted_down(greatest, shift) - shifted_down(least, shift) >= most_bins) ++shift;

  Counts counts = count_bins(*automaton, shift);
  Histogram result{shift, {}};
  const Integer last = shifted_down(greatest, shift);
  for (Integer bin = shifted_down(least, shift); bin <= last; ++bin) {
    result.bins.push_back(
        {shifted_up(bin, shift), shifted_up(bin + 1, shift) - 1, automaton->mean(counts[bin])});
  }
  return result;
}

Fraction tail(const Design& design, const Fraction& threshold) {
  const auto automaton = error_automaton(design);
  if (threshold.numerator().sign() < 0) return Fraction(1);
  const Integer least = threshold.numerator() / threshold.denominator() + 1;
  return automaton->mean(weight_at_least(*automaton, 1, least) +
                         weight_at_least(*automaton, -1, least));
}

}  // namespace medcal
