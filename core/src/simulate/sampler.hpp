#pragma once

#include <cstdint>
#include <vector>

#include "base/random.hpp"
#include "model/chances.hpp"
#include "model/evaluate/bit_fields.hpp"

namespace medcal {

/// Draws numbers of `bits` bits, each of which is 1 with its own chance, to within 2^−63.
class Sampler {
 public:
  Sampler(const std::vector<Fraction>& chances, int bits) : bits_(bits) {
    if (has_uniform_operands({chances, {}, {}})) return;
    for (int bit = 0; bit < bits; ++bit) {
      const Fraction& chance = bit_chance(chances, bit);
      thresholds_.push_back(
          ((chance.numerator() << 63) / chance.denominator()).convert_to<std::uint64_t>());
    }
  }

  template <class Number>
  Number draw(Random& random) const {
    Number number = 0;
    if (!thresholds_.empty()) {
      for (int bit = 0; bit < bits_; ++bit)
        set_field(number, bit, random() >> 1 < thresholds_[bit] ? 1 : 0);
      return number;
    }
    if constexpr (std::is_same_v<Number, Word>) {
      return static_cast<Word>(random() >> (64 - bits_));
    } else {
      for (int left = bits_; left > 0; left -= 64) {
        const int taken = std::min(left, 64);
        number <<= taken;
        number |= random() >> (64 - taken);
      }
      return number;
    }
  }

 private:
  int bits_;
  /// Empty when every chance is 1/2.
  std::vector<std::uint64_t> thresholds_;
};

}  // namespace medcal
