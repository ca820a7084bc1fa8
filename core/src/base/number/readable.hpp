#pragma once

#include <optional>
#include <string>

#include "medcal/number.hpp"

namespace medcal {

/// A number as a person likes to read it: digits · 10^exponent.
struct Readable {
  /// Such as "383/8", only where the fraction is short.
  std::optional<std::string> fraction;
  /// About six significant digits, grouped by commas, with a true minus sign.
  std::string digits;
  std::optional<int> exponent;
  /// Whether the digits differ from the number.
  bool rounded = false;
};

Readable readable(const Fraction& number);

/// The same on one line, such as "383/8", "1,234.57" or "1.23457 × 10^12".
std::string readable_text(const Fraction& number);

}  // namespace medcal
