#include <algorithm>
#include "engine/answers.hpp"

#include "base/number/bits.hpp"
#include "engine/errors.hpp"
#include "medcal/limits.hpp"

namespace medcal {
namespace {

constexpr int most_bins = 129;
constexpr int most_bands = 64;

}  // namespace

std::optional<std::vector<Mass>> probability_mass(Analysis& analysis) {
  Errors& errors = analysis.errors();
  const auto counts = errors.count_errors(limits::pmf_values);
  if (!counts) return std::nullopt;
  std::vector<Mass> masses;
  masses.reserve(counts->size());
  for (const auto& [error, weight] : *counts) masses.push_back({error, errors.mean(weight)});
  return masses;
}

Histogram histogram(Analysis& analysis) {
  Errors& errors = analysis.errors();
  const Integer least = errors.extreme(-1).error;
  const Integer greatest = errors.extreme(1).error;
  int shift = std::max(0, bit_length(greatest - least) - 8);
  while (shifted_down(greatest, shift) - shifted_down(least, shift) >= most_bins) ++shift;

  Counts counts = errors.count_bins(shift);
  Histogram result{shift, {}};
  const Integer last = shifted_down(greatest, shift);
  for (Integer bin = shifted_down(least, shift); bin <= last; ++bin) {
    result.bins.push_back(
        {shifted_up(bin, shift), shifted_up(bin + 1, shift) - 1, errors.mean(counts[bin])});
  }
  return result;
}

Magnitudes magnitudes(Analysis& analysis) {
  Errors& errors = analysis.errors();
  const std::vector<Integer> from_power = errors.weights_from_powers();
  int first = 0;
  int last = static_cast<int>(from_power.size()) - 1;
  while (last > 0 && from_power[last - 1].is_zero()) --last;
  while (first < last && from_power[first + 1] == from_power[0]) ++first;
  const int stride = (last - first + most_bands - 1) / most_bands;
  Magnitudes result{errors.mean(errors.total_weight() - from_power[0]), {}};
  for (int from = first; from < last; from += stride) {
    const int to = std::min(from + stride, last);
    result.bands.push_back({from, to, errors.mean(from_power[from] - from_power[to])});
  }
  return result;
}

bool hides_the_errors(const Histogram& histogram) {
  std::vector<double> heights;
  for (const Bin& bin : histogram.bins) {
    if (bin.probability != Fraction()) heights.push_back(log10_magnitude(bin.probability));
  }
  // A bar under a twentieth of the tallest is a few pixels high.
  const double least_visible = *std::max_element(heights.begin(), heights.end()) - 1.3;
  const std::size_t visible = std::count_if(heights.begin(), heights.end(),
                                            [&](double height) { return height > least_visible; });
  const bool is_sparse = histogram.width_log2 > 0 && visible <= 3;
  return is_sparse || (visible <= 2 && visible < heights.size());
}

Fraction tail(Analysis& analysis, const Fraction& threshold) {
  Errors& errors = analysis.errors();
  if (threshold.numerator().sign() < 0) return Fraction(1);
  const Integer least = threshold.numerator() / threshold.denominator() + 1;
  return errors.mean(errors.weight_from(least));
}

}  // namespace medcal
