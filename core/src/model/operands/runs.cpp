#include "model/operands/runs.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "base/number/bits.hpp"
#include "base/stable_sort.hpp"
#include "medcal/error.hpp"
#include "medcal/limits.hpp"
#include "model/operands/normal.hpp"

namespace medcal {
namespace {

std::string element(const std::string& path, std::size_t index, int part) {
  return path + "[" + std::to_string(index) + "][" + std::to_string(part) + "]";
}

std::string brief_number(const Integer& value) {
  return bit_length(value) <= 128 ? to_string(value) : to_decimal(Fraction(value), 6);
}

void add_count(std::uint64_t& total, std::uint64_t count, const std::string& path) {
  if (count > limits::total_count - total)
    throw Error(code::limit, "the counts add up to more than the limit of 2^62", path);
  total += count;
}

void check_something_occurs(std::uint64_t total, const std::string& path) {
  if (total == 0) throw Error(code::bad_value, "needs at least one count above 0", path);
}

Runs range_runs(const Range& range, const OperandLimits& limits, const std::string& path) {
  if (!limits.holds(range.low)) limits.refuse(range.low, path + "[0]");
  if (!limits.holds(range.high)) limits.refuse(range.high, path + "[1]");
  if (range.low > range.high) {
    throw Error(
        code::bad_value,
        "the range is empty: " + brief_number(range.low) + " is above " + brief_number(range.high),
        path);
  }
  return {range.high - range.low + 1, {range.low}, {1}, 1, {}};
}

Runs histogram_runs(const std::vector<ValueCount>& entries, const OperandLimits& limits,
                    const std::string& path) {
  Runs runs;
  std::vector<const ValueCount*> sorted;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (!limits.holds(entries[i].value)) limits.refuse(entries[i].value, element(path, i, 0));
    add_count(runs.total_count, entries[i].count, path);
    if (entries[i].count > 0) sorted.push_back(&entries[i]);
  }
  check_something_occurs(runs.total_count, path);
  sort_stably(sorted, [](const ValueCount* x, const ValueCount* y) { return x->value < y->value; });
  for (const ValueCount* entry : sorted) {
    if (runs.starts.empty() || runs.starts.back() != entry->value) {
      runs.starts.push_back(entry->value);
      runs.counts.push_back(0);
    }
    runs.counts.back() += entry->count;
  }
  return runs;
}

/// How many numbers from 0 up to `end` have this bit set. For a negative end, minus those above it.
Integer ones_below(const Integer& end, int bit) {
  const Integer into_period = low_bits(end, bit + 1) - power_of_two(bit);
  return shifted_up(shifted_down(end, bit + 1), bit) + std::max<Integer>(into_period, 0);
}

}  // namespace

Integer low_bits(const Integer& value, int count) {
  return value - shifted_up(shifted_down(value, count), count);
}

OperandLimits::OperandLimits(int n, bool is_signed)
    : n(n),
      is_signed(is_signed),
      least(is_signed ? -power_of_two(n - 1) : 0),
      most(least + power_of_two(n) - 1) {}

void OperandLimits::refuse(const Integer& value, const std::string& path) const {
  const bool is_negative = value.sign() < 0;
  const int needed = bit_length(is_negative ? -value - 1 : value) + (is_signed || is_negative);
  const std::string need = std::to_string(needed) + " bits";
  throw Error(
      code::bad_value,
      brief_number(value) + (is_negative && !is_signed
                                 ? " is negative, so it needs the encoding \"signed\" and " + need
                                 : " needs " + need + (is_signed ? " as a signed operand" : "") +
                                       ", but n is " + std::to_string(n)),
      path);
}

Integer Runs::weight_below(const Integer& value) const {
  const std::size_t begun = std::lower_bound(starts.begin(), starts.end(), value) - starts.begin();
  if (begun == 0) return 0;
  const auto whole =
      std::accumulate(counts.begin(), counts.begin() + (begun - 1), std::uint64_t{0});
  return length * whole + std::min<Integer>(length, value - starts[begun - 1]) * counts[begun - 1];
}

Fraction Runs::chance_of_bit(int bit) const {
  Integer ones = 0;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (length != 1) {
      ones += (ones_below(starts[i] + length, bit) - ones_below(starts[i], bit)) * counts[i];
    } else if (twos_complement_bit(starts[i], bit)) {
      ones += counts[i];
    }
  }
  return Fraction(ones, total_weight());
}

Integer Runs::value_ending_in(const Integer& bits, int count) const {
  for (const Integer& start : starts) {
    const Integer offset = low_bits(bits - start, count);
    if (offset < length) return start + offset;
  }
  throw std::logic_error("the worst case is an input that cannot occur");
}

Runs resolve_values(const OperandValues& values, const OperandLimits& limits,
                    std::string_view name) {
  const std::string path = "inputs." + std::string(name);
  if (const auto* range = std::get_if<Range>(&values))
    return range_runs(*range, limits, path + ".uniform");
  if (const auto* normal = std::get_if<Normal>(&values)) return normal_runs(*normal, limits, name);
  return histogram_runs(std::get<std::vector<ValueCount>>(values), limits, path + ".histogram");
}

void check_pairs(const std::vector<PairCount>& pairs, const OperandLimits& limits) {
  const std::string path = "inputs.pairs";
  std::uint64_t total = 0;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (!limits.holds(pairs[i].a)) limits.refuse(pairs[i].a, element(path, i, 0));
    if (!limits.holds(pairs[i].b)) limits.refuse(pairs[i].b, element(path, i, 1));
    add_count(total, pairs[i].count, path);
  }
  check_something_occurs(total, path);
}

}  // namespace medcal
