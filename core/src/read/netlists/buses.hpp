#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace medcal {

/// A port: bits that share a name, such as a[0] to a[7], a0 to a7, or a_0_ to a_7_.
struct Bus {
  std::string name;
  /// Positions in the list of bit names, from the least significant.
  std::vector<std::size_t> bits;
  int first_index = 0;
  /// Whether the adder has the complement of these bits.
  bool inverted = false;
  /// −1 if the indices fall as the significance rises, as in [0:7].
  int step = 1;

  [[nodiscard]] int index(std::size_t bit) const {
    return first_index + step * static_cast<int>(bit);
  }
};

/// Groups bit names into ports, in the order of their first bits. Names whose numbers do not run
/// in a row stay apart.
std::vector<Bus> find_buses(const std::vector<std::string>& names);

/// The bits that `spec` names: a port, a slice such as x[7:4], or a list of bits from the least
/// significant, such as "i0,i2,i4".
std::optional<Bus> select_bits(std::string_view spec, const std::vector<Bus>& buses,
                               const std::vector<std::string>& names);

/// A place for each bit in an order that suits adders: by significance, the highest first.
std::vector<std::uint32_t> interleaved_levels(const std::vector<std::string>& names);

}  // namespace medcal
