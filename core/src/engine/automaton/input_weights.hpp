#pragma once

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// Turns a design's chances into the weights of an automaton's layers.
class InputWeights {
 public:
  explicit InputWeights(const Inputs& inputs);

  [[nodiscard]] Weights carry_in() const;
  [[nodiscard]] Weights operands(int position, int width) const;

  /// Whether the digits of this width at two positions have the same weights.
  [[nodiscard]] bool alike(int position, int other, int width) const {
    return uniform_ || chances_alike(position, other, width);
  }

  /// Sets the automaton's total weight and its bounds, from its operand bits and widest layer.
  void set_totals(Automaton& automaton) const;

 private:
  [[nodiscard]] bool chances_alike(int position, int other, int width) const;
  [[nodiscard]] int bits_at(int position) const;

  const Inputs& inputs_;
  bool uniform_;
};

}  // namespace medcal
