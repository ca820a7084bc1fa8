#include "model/chances.hpp"

#include <algorithm>

namespace medcal {
namespace {

const Fraction& one_half() {
  static const Fraction half(1, 2);
  return half;
}

}  // namespace

const Fraction& bit_chance(const std::vector<Fraction>& chances, int bit) {
  if (chances.empty()) return one_half();
  return chances[std::min(static_cast<std::size_t>(bit), chances.size() - 1)];
}

bool are_even(const std::vector<Fraction>& chances) {
  return std::all_of(chances.begin(), chances.end(),
                     [](const Fraction& chance) { return chance == one_half(); });
}

}  // namespace medcal
