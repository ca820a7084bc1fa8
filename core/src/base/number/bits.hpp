#pragma once

#include <bit>
#include <cstdint>

#include "medcal/number.hpp"

namespace medcal {

inline Integer power_of_two(int exponent) { return Integer(1) << exponent; }

/// The number, if its magnitude is below 2^63.
inline std::optional<std::int64_t> as_word(const Integer& number) {
  using Limb = boost::multiprecision::limb_type;
  const auto& digits = number.backend();
  if (digits.size() * sizeof(Limb) > sizeof(std::uint64_t)) return std::nullopt;
  std::uint64_t magnitude = digits.limbs()[0];
  if (digits.size() > 1) magnitude |= std::uint64_t{digits.limbs()[1]} << 32;
  if (magnitude >> 63 != 0) return std::nullopt;
  return (digits.sign() ? -1 : 1) * static_cast<std::int64_t>(magnitude);
}

/// The bits of the magnitude; 0 for 0.
inline int bit_length(const Integer& number) {
  if (number.is_zero()) return 0;
  return static_cast<int>(number.sign() < 0 ? msb(-number) : msb(number)) + 1;
}

/// number · 2^exponent for any sign of the number, on which Boost's shifts differ by version.
inline Integer shifted_up(const Integer& number, int exponent) {
  return number.sign() < 0 ? -(-number << exponent) : number << exponent;
}

/// The floor of number / 2^exponent.
inline Integer shifted_down(const Integer& number, int exponent) {
  return number.sign() < 0 ? -((-number - 1) >> exponent) - 1 : number >> exponent;
}

inline Fraction times_power_of_two(const Integer& number, int exponent) {
  return exponent >= 0 ? Fraction(shifted_up(number, exponent))
                       : Fraction(number, power_of_two(-exponent));
}

/// numerator / 2^exponent, for an exponent from 0 to 63. It is reduced in words, which is quick.
inline Fraction over_power_of_two(std::uint64_t numerator, int exponent) {
  const std::uint64_t denominator = std::uint64_t{1} << exponent;
  const int twos = std::countr_zero(numerator | denominator);
  Fraction fraction;
  fraction.numerator_ = numerator >> twos;
  fraction.denominator_ = denominator >> twos;
  return fraction;
}

/// A bit of the number in two's complement, where a negative one has ones without end.
inline bool twos_complement_bit(const Integer& number, int bit) {
  return number.sign() < 0 ? !bit_test(-number - 1, bit) : bit_test(number, bit);
}

/// `bits` read as a number of that width in two's complement.
inline Integer as_signed(const Integer& bits, int width) {
  return bit_test(bits, width - 1) ? bits - power_of_two(width) : bits;
}

}  // namespace medcal
