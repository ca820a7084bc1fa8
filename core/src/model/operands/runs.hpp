#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "medcal/model/operands.hpp"

namespace medcal {

/// The values that an operand of n bits can hold.
struct OperandLimits {
  OperandLimits(int n, bool is_signed);

  [[nodiscard]] bool holds(const Integer& value) const { return value >= least && value <= most; }
  /// Throws Error at `path`, with the width that the value needs.
  [[noreturn]] void refuse(const Integer& value, const std::string& path) const;

  int n;
  bool is_signed;
  Integer least;
  Integer most;
};

/// Any kind of operand values, resolved: runs of consecutive numbers, all of one length. Each
/// number in a run has the run's count. A range is one run, and a histogram has runs of length 1.
/// Several longer runs are bins: their length is a power of two, and divides each start.
struct Runs {
  Integer length = 1;
  /// In rising order. No count is 0.
  std::vector<Integer> starts;
  std::vector<std::uint64_t> counts;
  std::uint64_t total_count = 0;
  /// What every result should say about them.
  std::vector<std::string> notes;

  [[nodiscard]] Integer values() const { return length * starts.size(); }
  [[nodiscard]] Integer total_weight() const { return length * total_count; }
  /// The weight of the values below this one.
  [[nodiscard]] Integer weight_below(const Integer& value) const;
  /// The chance that this bit is 1.
  [[nodiscard]] Fraction chance_of_bit(int bit) const;
  /// A value that occurs and ends in these `count` bits. There must be one.
  [[nodiscard]] Integer value_ending_in(const Integer& bits, int count) const;
};

/// Checks an operand's values. `name` is "a" or "b". Throws Error, naming the place.
Runs resolve_values(const OperandValues& values, const OperandLimits& limits,
                    std::string_view name);

/// The same for pairs, which need no other form.
void check_pairs(const std::vector<PairCount>& pairs, const OperandLimits& limits);

/// A number's lowest `count` bits in two's complement.
Integer low_bits(const Integer& value, int count);

}  // namespace medcal
