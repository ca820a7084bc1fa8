#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "medcal/number.hpp"

/// Operands as real data has them. Values are in the design's encoding, so signed ones may be
/// negative, and each must fit n bits.
namespace medcal {

/// Every whole number from `low` to `high`, equally often.
struct Range {
  Integer low;
  Integer high;
};

/// Each value v of the encoding's range, with the weight round(2^32·exp(−(v − mean)²/(2·sd²))).
struct Normal {
  Fraction mean;
  Fraction sd;
};

struct ValueCount {
  Integer value;
  std::uint64_t count = 1;
};

/// One operand's values. In a histogram, a value that repeats adds up.
using OperandValues = std::variant<Range, Normal, std::vector<ValueCount>>;

/// Operands that occur together, as in a trace.
struct PairCount {
  Integer a;
  Integer b;
  std::uint64_t count = 1;
};

}  // namespace medcal
