#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace medcal {

/// A whole number of any size.
using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

/// An exact ratio, always reduced, with a positive denominator.
class Fraction {
 public:
  Fraction() = default;
  /// Throws Error if the denominator is 0.
  explicit Fraction(Integer numerator, Integer denominator = 1);

  /// The same for a positive denominator whose odd prime factors all divide `base`. With a short
  /// base, this is far quicker than finding the greatest common divisor of two long numbers.
  Fraction(Integer numerator, Integer denominator, Integer base);

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }

  bool operator==(const Fraction& other) const {
    return numerator_ == other.numerator_ && denominator_ == other.denominator_;
  }

 private:
  friend Fraction over_power_of_two(std::uint64_t numerator, int exponent);

  void cancel_twos();

  Integer numerator_ = 0;
  Integer denominator_ = 1;
};

std::string to_string(const Integer& number);

/// "3/2", or "4" for a whole number.
std::string to_string(const Fraction& number);

/// Correctly rounded to at most `digits` significant digits, with an exponent when long.
std::string to_decimal(const Fraction& number, int digits = 17);

/// The nearest double, or none if that would overflow or vanish.
std::optional<double> to_double(const Fraction& number);

/// The exact value of a finite double.
Fraction from_double(double number);

/// The square root to 128 bits, which is more than any rounding of it shows.
Fraction square_root(const Fraction& number);

/// log10 of the magnitude of a number that is not 0, at any size.
double log10_magnitude(const Fraction& number);

/// Reads "3", "-0.25", "1e-3" or "1/3" exactly. Throws Error.
Fraction parse_fraction(std::string_view text);

/// Reads a whole number: decimal, or with 0x or 0b. Throws Error.
Integer parse_integer(std::string_view text);

}  // namespace medcal
