#include "medcal/number.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "base/number/bits.hpp"
#include "medcal/error.hpp"

namespace medcal {
namespace {

/// numerator / denominator to the nearest whole number, and to the even one at a tie.
Integer rounded_quotient(const Integer& numerator, const Integer& denominator) {
  Integer quotient;
  Integer remainder;
  divide_qr(numerator, denominator, quotient, remainder);
  const int side = (remainder * 2).compare(denominator);
  if (side > 0 || (side == 0 && bit_test(quotient, 0))) ++quotient;
  return quotient;
}

/// The magnitude times base^exponent, as a numerator and a denominator.
std::pair<Integer, Integer> scaled(const Fraction& number, int base, int exponent) {
  const Integer factor = base == 2 ? power_of_two(std::abs(exponent))
                                   : pow(Integer(base), static_cast<unsigned>(std::abs(exponent)));
  if (exponent >= 0) return {abs(number.numerator()) * factor, number.denominator()};
  return {abs(number.numerator()), number.denominator() * factor};
}

/// The floor of log2 of the magnitude.
int binary_exponent(const Fraction& number) {
  const int guess = bit_length(number.numerator()) - bit_length(number.denominator());
  const auto [numerator, denominator] = scaled(number, 2, -guess);
  return numerator < denominator ? guess - 1 : guess;
}

/// Places the point in `digits`, whose first digit is worth 10^exponent. It never pads with zeros
/// that would pass for significant digits.
std::string with_point(std::string digits, int exponent) {
  constexpr int least_plain = -6;
  const int most_plain = static_cast<int>(digits.size()) - 1;
  digits.erase(digits.find_last_not_of('0') + 1);
  const int count = static_cast<int>(digits.size());
  if (exponent < least_plain || exponent > most_plain) {
    if (count > 1) digits.insert(1, ".");
    return digits + (exponent < 0 ? "e" : "e+") + std::to_string(exponent);
  }
  if (exponent < 0) return "0." + std::string(-exponent - 1, '0') + digits;
  if (count <= exponent + 1) return digits + std::string(exponent + 1 - count, '0');
  return digits.insert(exponent + 1, ".");
}

}  // namespace

Fraction::Fraction(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (denominator_.is_zero()) throw Error(code::bad_value, "a fraction cannot be divided by 0");
  if (denominator_.sign() < 0) {
    numerator_ = -numerator_;
    denominator_ = -denominator_;
  }
  cancel_twos();
  if (lsb(denominator_) == msb(denominator_)) return;
  const Integer common = gcd(abs(numerator_), denominator_);
  numerator_ /= common;
  denominator_ /= common;
}

Fraction::Fraction(Integer numerator, Integer denominator, Integer base)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  cancel_twos();
  while (base != 1) {
    Integer common = gcd(abs(numerator_) % base, base);
    common = gcd(denominator_ % common, common);
    numerator_ /= common;
    denominator_ /= common;
    base = common * common;
  }
}

void Fraction::cancel_twos() {
  const auto top = as_word(numerator_);
  const auto bottom = as_word(denominator_);
  if (top == 0) {
    denominator_ = 1;
  } else if (top && bottom) {
    const int twos = std::countr_zero(static_cast<std::uint64_t>(*top | *bottom));
    numerator_ = *top >> twos;
    denominator_ = *bottom >> twos;
  } else {
    const int twos = static_cast<int>(std::min(lsb(abs(numerator_)), lsb(denominator_)));
    numerator_ = shifted_down(numerator_, twos);
    denominator_ >>= twos;
  }
}

// Not Boost's str(), which would bring the C++ locales, a tenth of the code, into WebAssembly.
std::string to_string(const Integer& number) {
  if (const auto word = as_word(number)) return std::to_string(*word);
  constexpr std::uint32_t group = 1'000'000'000;
  std::vector<std::uint32_t> groups;
  for (Integer rest = abs(number), quotient, remainder; !rest.is_zero(); rest.swap(quotient)) {
    divide_qr(rest, Integer(group), quotient, remainder);
    groups.push_back(remainder.convert_to<std::uint32_t>());
  }
  std::string text = (number.sign() < 0 ? "-" : "") + std::to_string(groups.back());
  for (auto next = groups.rbegin() + 1; next != groups.rend(); ++next)
    text.append(std::to_string(group + *next), 1);
  return text;
}

std::string to_string(const Fraction& number) {
  if (number.denominator() == 1) return to_string(number.numerator());
  return to_string(number.numerator()) + "/" + to_string(number.denominator());
}

std::string to_decimal(const Fraction& number, int digits) {
  if (number.numerator().is_zero()) return "0";
  const int bits = bit_length(number.numerator()) - bit_length(number.denominator());
  // Start at or below the true exponent, and go up until the digits fit.
  int exponent = static_cast<int>(std::floor((bits - 1) * std::log10(2.0) - 1e-6));
  for (;; ++exponent) {
    const auto [numerator, denominator] = scaled(number, 10, digits - 1 - exponent);
    std::string text = to_string(rounded_quotient(numerator, denominator));
    if (static_cast<int>(text.size()) > digits) continue;
    return (number.numerator().sign() < 0 ? "-" : "") + with_point(std::move(text), exponent);
  }
}

std::optional<double> to_double(const Fraction& number) {
  using Double = std::numeric_limits<double>;
  if (number.numerator().is_zero()) return 0.0;
  const int last_place =
      std::max(binary_exponent(number) + 1, Double::min_exponent) - Double::digits;
  const auto [numerator, denominator] = scaled(number, 2, -last_place);
  const auto mantissa = rounded_quotient(numerator, denominator).convert_to<std::int64_t>();
  const double magnitude = std::ldexp(static_cast<double>(mantissa), last_place);
  if (magnitude == 0 || std::isinf(magnitude)) return std::nullopt;
  return number.numerator().sign() * magnitude;
}

Fraction from_double(double number) {
  constexpr int digits = std::numeric_limits<double>::digits;
  int exponent = 0;
  const Integer mantissa =
      static_cast<std::int64_t>(std::ldexp(std::frexp(number, &exponent), digits));
  return times_power_of_two(mantissa, exponent - digits);
}

Fraction square_root(const Fraction& number) {
  constexpr int root_bits = 128;
  if (number.numerator().sign() < 0) throw Error(code::bad_value, "a negative number has no root");
  if (number.numerator().is_zero()) return number;
  const int shift = root_bits - binary_exponent(number) / 2;
  const auto [numerator, denominator] = scaled(number, 2, 2 * shift);
  const Integer root = sqrt(numerator / denominator);
  // One more bit records that something was cut off, so that later rounding sees no false tie.
  const bool cut = root * root * denominator != numerator;
  return times_power_of_two(2 * root + (cut ? 1 : 0), -shift - 1);
}

double log10_magnitude(const Fraction& number) {
  const int exponent = binary_exponent(number);
  const auto [numerator, denominator] = scaled(number, 2, 52 - exponent);
  const auto mantissa = static_cast<double>((numerator / denominator).convert_to<std::int64_t>());
  return std::log10(std::ldexp(mantissa, -52)) + exponent * std::log10(2.0);
}

}  // namespace medcal
