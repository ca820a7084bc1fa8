#include "model/operands/normal.hpp"

#include <algorithm>

#include "base/number/bits.hpp"
#include "base/text/words.hpp"
#include "medcal/error.hpp"
#include "medcal/limits.hpp"

namespace medcal {
namespace {

/// Numbers from 0 to 1 are held as multiples of 2^−128. The roundings of 65,536 steps then stay
/// far below the 2^−32 that a weight shows.
constexpr int point = 128;
constexpr int weight_bits = 32;

/// e^(−top/bottom), by Taylor's series on a small part of the exponent, squared again and again.
Integer decay(const Integer& top, const Integer& bottom) {
  constexpr int halvings = 10;
  if (top > 100 * bottom) return 0;
  const Integer x = (top << (point - halvings)) / bottom;
  Integer sum = power_of_two(point);
  Integer term = sum;
  for (int i = 1; !term.is_zero(); ++i) {
    term = (term * x >> point) / i;
    sum += i % 2 == 1 ? -term : term;
  }
  for (int i = 0; i < halvings; ++i) sum = sum * sum >> point;
  return sum;
}

Integer floor_of(const Integer& top, const Integer& bottom) {
  return top.sign() < 0 ? -((bottom - top - 1) / bottom) : top / bottom;
}

/// The first and the last value whose weight does not round to 0, whatever the operand can hold.
Range values_with_weight(const Normal& normal) {
  // A weight is 1/2 at sqrt(66·ln 2) deviations from the mean.
  static const Fraction reach = parse_fraction("6.7637056350018952034521322293207345147172");
  const Integer scale = normal.sd.denominator() * reach.denominator();
  const Integer centre = normal.mean.numerator() * scale;
  const Integer radius = normal.sd.numerator() * reach.numerator() * normal.mean.denominator();
  const Integer bottom = normal.mean.denominator() * scale;
  return {-floor_of(radius - centre, bottom), floor_of(centre + radius, bottom)};
}

/// The weights of up to `count` bins, from the one at `start` on, by steps of `step`. They must
/// lead away from the mean. Each weight is the last times a ratio, which itself shrinks evenly.
std::vector<std::uint64_t> falling_weights(const Normal& normal, const Integer& start,
                                           const Integer& step, int count) {
  // In units that make the distance of a bin's middle from the mean a whole number.
  const Integer& unit = normal.mean.denominator();
  const Integer distance = (2 * start + abs(step) - 1) * unit - 2 * normal.mean.numerator();
  const Integer stride = 2 * step * unit;
  const Integer top = normal.sd.denominator() * normal.sd.denominator();
  const Integer bottom = 8 * unit * unit * normal.sd.numerator() * normal.sd.numerator();

  std::vector<std::uint64_t> weights;
  Integer height = decay(distance * distance * top, bottom);
  Integer ratio = count > 1 ? decay((2 * distance + stride) * stride * top, bottom) : 0;
  const Integer shrink = decay(2 * stride * stride * top, bottom);
  while (static_cast<int>(weights.size()) < count) {
    const auto doubled = (height >> (point - weight_bits - 1)).convert_to<std::uint64_t>();
    if (doubled == 0) break;
    weights.push_back((doubled + 1) / 2);
    height = height * ratio >> point;
    ratio = ratio * shrink >> point;
  }
  return weights;
}

void add_notes(const OperandLimits& limits, std::string_view name, int shift, Runs& runs) {
  const std::string subject = "The normal distribution of " + std::string(name);
  if (shift > 0) {
    runs.notes.push_back(subject + " has more than " + with_commas(limits::operand_bins) +
                         " values, so it is taken in bins of 2^" + std::to_string(shift) +
                         " values, each with the weight at the bin's mean.");
  }
  const std::uint64_t telling = *std::max_element(runs.counts.begin(), runs.counts.end()) / 100;
  if ((runs.starts.front() == limits.least && runs.counts.front() > telling) ||
      (runs.starts.back() + runs.length > limits.most && runs.counts.back() > telling)) {
    runs.notes.push_back(subject + " is cut off where the range of " +
                         (limits.is_signed ? "a signed" : "an unsigned") + " operand of " +
                         std::to_string(limits.n) + " bits ends.");
  }
}

}  // namespace

Runs normal_runs(const Normal& normal, const OperandLimits& limits, std::string_view name) {
  const std::string path = "inputs." + std::string(name) + ".normal";
  if (normal.sd.numerator().sign() <= 0)
    throw Error(code::bad_value, "must be above 0", path + ".sd");
  const Range weighted = values_with_weight(normal);
  const Integer low = std::max(weighted.low, limits.least);
  const Integer high = std::min(weighted.high, limits.most);
  Runs runs;
  int shift = 0;
  if (low <= high) {
    while (shifted_down(high, shift) - shifted_down(low, shift) >= limits::operand_bins) ++shift;
    runs.length = power_of_two(shift);
    // Bins are numbered by their values over 2^shift. The peak is the one that holds the mean.
    const Integer first = shifted_down(low, shift);
    const Integer last = shifted_down(high, shift);
    const Integer nearest = floor_of(2 * normal.mean.numerator() + normal.mean.denominator(),
                                     2 * normal.mean.denominator());
    const Integer peak = std::clamp(shifted_down(nearest, shift), first, last);
    const Integer peak_start = shifted_up(peak, shift);
    runs.counts = falling_weights(normal, peak_start - runs.length, -runs.length,
                                  (peak - first).convert_to<int>());
    std::reverse(runs.counts.begin(), runs.counts.end());
    Integer start = peak_start - runs.length * runs.counts.size();
    const std::vector<std::uint64_t> upper =
        falling_weights(normal, peak_start, runs.length, (last - peak + 1).convert_to<int>());
    runs.counts.insert(runs.counts.end(), upper.begin(), upper.end());
    for (const std::uint64_t count : runs.counts) {
      runs.starts.push_back(start);
      start += runs.length;
      runs.total_count += count;
    }
  }
  if (runs.counts.empty()) {
    throw Error(code::bad_value,
                "gives no weight to any whole number that an operand of " +
                    std::to_string(limits.n) + " bits can hold; check the mean, sd and encoding",
                path);
  }
  add_notes(limits, name, shift, runs);
  return runs;
}

}  // namespace medcal
