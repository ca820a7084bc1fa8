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

bool has_uniform_operands(const Inputs& inputs) {
  const auto even = [](const Fraction& chance) { return chance == one_half(); };
  return std::all_of(inputs.a.begin(), inputs.a.end(), even) &&
         std::all_of(inputs.b.begin(), inputs.b.end(), even);
}

}  // namespace medcal
