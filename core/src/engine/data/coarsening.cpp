#include "engine/data/coarsening.hpp"

#include <algorithm>

#include "base/number/bits.hpp"
#include "model/operands/runs.hpp"

// The error of the lowest j bits lies within ±2^j, and the higher bits add a multiple of 2^j.
namespace medcal {

Coarsening every_error() {
  return [](const Integer& error, int /*bits*/) { return error; };
}

Coarsening by_bin(int shift) {
  return [shift](const Integer& error, int bits) {
    if (bits <= shift) return Integer(error.sign() < 0 ? -1 : 0);
    return shifted_up(low_bits(shifted_down(error, shift), 8), shift);
  };
}

// The answer changes only where the error passes the threshold or its negative, so the stand-in
// is the nearest place below at which the low bits alone could tip it.
Coarsening by_threshold(Integer threshold) {
  return [threshold = std::move(threshold)](const Integer& error, int bits) {
    const auto place_below = [&](const Integer& edge) {
      return error - low_bits(error - edge, bits);
    };
    return std::max({place_below(threshold), place_below(1 - threshold), 1 - power_of_two(bits)});
  };
}

// Higher bits that pull the other way turn |error| into 2^j − |error|. One of the two always has
// j bits, so only the length of the other one needs keeping.
Coarsening by_power() {
  return [](const Integer& error, int bits) {
    if (error.is_zero()) return error;
    const Integer size = abs(error);
    const Integer whole = power_of_two(bits);
    const Integer kept = bit_length(size) < bits
                             ? power_of_two(bit_length(size) - 1)
                             : whole - power_of_two(bit_length(whole - size) - 1);
    return error.sign() < 0 ? -kept : kept;
  };
}

}  // namespace medcal
