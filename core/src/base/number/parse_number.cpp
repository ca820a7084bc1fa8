#include <string>

#include "base/text/words.hpp"
#include "medcal/error.hpp"
#include "medcal/number.hpp"

namespace medcal {
namespace {

// Enough for any operand in binary, and it keeps a short text such as "1e999999999" from
// costing gigabytes.
constexpr int most_digits = 5000;

class NumberReader {
 public:
  explicit NumberReader(std::string_view text) : whole_(text), rest_(trimmed(text)) {
    if (rest_.size() > most_digits) refuse_size();
  }

  bool take(std::string_view prefix) {
    if (!equal_ignoring_case(rest_.substr(0, prefix.size()), prefix)) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  int take_sign() {
    if (take("-") || take("−")) return -1;
    take("+");
    return 1;
  }

  /// Appends the digits that come next to `number`, and says how many there were.
  int take_digits(Integer& number, int base) {
    int count = 0;
    for (; !rest_.empty(); ++count) {
      const std::size_t digit =
          std::string_view("0123456789abcdef").find(lower_case(rest_.substr(0, 1)));
      if (digit >= static_cast<std::size_t>(base)) break;
      number = number * base + digit;
      rest_.remove_prefix(1);
    }
    return count;
  }

  Integer take_whole(int base) {
    Integer number = 0;
    if (take_digits(number, base) == 0) refuse();
    return number;
  }

  Fraction take_fraction() {
    if (take("0x")) return Fraction(take_whole(16));
    if (take("0b")) return Fraction(take_whole(2));
    Integer digits = 0;
    const int before_point = take_digits(digits, 10);
    if (before_point > 0 && take("/")) return Fraction(digits, take_whole(10));
    const int places = take(".") ? take_digits(digits, 10) : 0;
    if (before_point + places == 0) refuse();
    const int exponent = take_exponent() - places;
    const Integer scale = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
    return exponent < 0 ? Fraction(digits, scale) : Fraction(digits * scale);
  }

  void expect_end() const {
    if (!rest_.empty()) refuse();
  }

 private:
  int take_exponent() {
    if (!take("e")) return 0;
    const int sign = take_sign();
    const Integer size = take_whole(10);
    if (size > most_digits) refuse_size();
    return sign * size.convert_to<int>();
  }

  [[noreturn]] void refuse() const {
    throw Error(code::bad_value, in_quotes(whole_) + " is not a number");
  }

  [[noreturn]] void refuse_size() const {
    throw Error(code::limit, in_quotes(whole_) + " is past the limit of " +
                                 with_commas(most_digits) + " digits");
  }

  std::string_view whole_;
  std::string_view rest_;
};

}  // namespace

Fraction parse_fraction(std::string_view text) {
  NumberReader reader(text);
  const int sign = reader.take_sign();
  const Fraction magnitude = reader.take_fraction();
  reader.expect_end();
  return Fraction(sign * magnitude.numerator(), magnitude.denominator());
}

Integer parse_integer(std::string_view text) {
  const Fraction number = parse_fraction(text);
  if (number.denominator() != 1)
    throw Error(code::bad_value, in_quotes(text) + " is not a whole number");
  return number.numerator();
}

}  // namespace medcal
