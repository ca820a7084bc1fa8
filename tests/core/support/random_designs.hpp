#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "medcal/design.hpp"

namespace medcal {

/// Seeded choices that are the same on every platform, which the standard distributions are not.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  /// From `least` to `most`.
  int operator()(int least, int most) {
    return least + static_cast<int>(engine_() % (most - least + 1));
  }
  bool one_in(int chances) { return (*this)(1, chances) == 1; }

  template <class Item>
  Item pick(const std::vector<Item>& items) {
    return items[(*this)(0, static_cast<int>(items.size()) - 1)];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (int i = static_cast<int>(items.size()) - 1; i > 0; --i)
      std::swap(items[i], items[(*this)(0, i)]);
  }

  /// A table in which every output bit is a coin toss.
  Cell noise(int k, bool half_adder = false) {
    std::vector<std::uint16_t> outputs(std::size_t{half_adder ? 1U : 2U} << 2 * k);
    for (std::uint16_t& output : outputs) output = (*this)(0, (2 << k) - 1);
    return {k, outputs};
  }

  /// Noise, a half adder, an exact table, or one with a few faults.
  Cell cell(int k) {
    if (one_in(2)) return noise(k, one_in(3));
    std::vector<std::uint16_t> outputs = exact_cell(k).outputs();
    for (int faults = (*this)(0, 2); faults > 0; --faults)
      outputs[(*this)(0, (2 << 2 * k) - 1)] = (*this)(0, (2 << k) - 1);
    return {k, outputs};
  }

  Chain chain(int stages, int k) {
    Chain result{stages * k, k, {}};
    for (int count = one_in(4) ? (*this)(1, stages) : stages; count > 0; --count)
      result.cells.push_back(cell(k));
    return result;
  }

  Fraction chance() {
    const int denominator = pick<int>({1, 2, 2, 3, 4, 10, 1000003});
    return Fraction((*this)(0, denominator), denominator);
  }

  /// Uniform half of the time, and else with a chance for each bit, 0 and 1 among them.
  Inputs inputs(int n, bool with_carry_in) {
    Inputs result;
    if (with_carry_in && one_in(2)) result.carry_in = chance();
    if (one_in(2)) return result;
    for (auto* list : {&result.a, &result.b}) {
      for (int count = (*this)(0, n); count > 0; --count) list->push_back(chance());
    }
    return result;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace medcal
