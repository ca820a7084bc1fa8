#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/error.hpp"
#include "medcal/model/adder.hpp"
#include "medcal/number.hpp"

namespace medcal {

enum class Encoding {
  /// The paper's μ = +1.
  unsigned_binary,
  twos_complement,
  /// The paper's μ = −1: each carry-out is the sign bit of its result.
  carry_sign,
};

/// "unsigned", "signed" or "carry-sign".
std::string_view to_string(Encoding encoding);

/// The encoding of that name. Throws Error if there is none.
Encoding parse_encoding(std::string_view name);

/// The chance that each input bit is 1. Bits are independent.
struct Inputs {
  /// From bit 0; the last value repeats. Empty means 1/2 throughout.
  std::vector<Fraction> a;
  std::vector<Fraction> b;
  Fraction carry_in;
};

/// An adder, and the operands that it meets. Its error is exact − approximate.
struct Design {
  Adder adder;
  /// The operands' width. Without it, the adder's own: m, or a netlist's width.
  std::optional<int> n = std::nullopt;
  Encoding encoding = Encoding::unsigned_binary;
  Inputs inputs = {};
  std::string name = {};
};

}  // namespace medcal
