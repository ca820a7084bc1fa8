#include "base/number/readable.hpp"

#include <algorithm>

#include "base/number/bits.hpp"

namespace medcal {
namespace {

constexpr int significant_digits = 6;
constexpr std::size_t longest_fraction = 9;
/// Numbers from 0.0001 up to a billion need no power of ten.
constexpr int least_plain_exponent = -4;
constexpr int most_plain_digits = 9;

std::string grouped(std::string digits) {
  for (auto place = std::min(digits.find('.'), digits.size()); place > 3;)
    digits.insert(place -= 3, ",");
  return digits;
}

/// Splits a decimal that is not 0 into its significant digits and the exponent of the first one.
std::pair<std::string, int> digits_and_exponent(const std::string& decimal) {
  const std::size_t e = std::min(decimal.find('e'), decimal.size());
  std::string digits = decimal.substr(0, e);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  const std::size_t zeros = digits.find_first_not_of('0');
  const int written =
      e < decimal.size() ? parse_integer(decimal.substr(e + 1)).convert_to<int>() : 0;
  digits.erase(digits.find_last_not_of('0') + 1);
  return {digits.substr(zeros), written + static_cast<int>(point) - 1 - static_cast<int>(zeros)};
}

}  // namespace

Readable readable(const Fraction& number) {
  if (number.numerator().is_zero()) return {std::nullopt, "0", std::nullopt, false};
  const std::string sign = number.numerator().sign() < 0 ? "−" : "";
  const Fraction size(abs(number.numerator()), number.denominator(), 1);
  Readable result;
  if (size.denominator() != 1 &&
      bit_length(size.numerator()) + bit_length(size.denominator()) < 64) {
    if (const std::string text = to_string(size); text.size() <= longest_fraction)
      result.fraction = sign + text;
  }

  std::string decimal = to_decimal(size, significant_digits);
  auto [digits, exponent] = digits_and_exponent(decimal);
  if (exponent >= significant_digits && exponent <= most_plain_digits) {
    // A number in the millions shows all its whole digits, since zeros would pass for true ones.
    const std::string whole = to_string((2 * size.numerator() / size.denominator() + 1) / 2);
    if (whole.size() <= most_plain_digits) {
      decimal = whole;
      exponent = static_cast<int>(whole.size()) - 1;
    }
  }
  if (exponent >= least_plain_exponent && exponent < most_plain_digits) {
    result.digits = sign + grouped(decimal);
  } else {
    result.digits = sign + (digits.size() > 1 ? digits.insert(1, ".") : digits);
    result.exponent = exponent;
  }
  // Past the largest exponent that can be read back, no value of an adder is a round number.
  result.rounded = std::abs(exponent) > 4000 || parse_fraction(decimal) != size;
  return result;
}

std::string readable_text(const Fraction& number) {
  const Readable parts = readable(number);
  if (parts.fraction) return *parts.fraction;
  if (!parts.exponent) return parts.digits;
  return parts.digits + " × 10^" + (*parts.exponent < 0 ? "−" : "") +
         std::to_string(std::abs(*parts.exponent));
}

}  // namespace medcal
