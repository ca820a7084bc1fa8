#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "model/model.hpp"

namespace medcal {

/// One way across a layer.
struct Edge {
  std::uint16_t from;
  std::uint16_t to;
  /// a·2^width + b for the layer's operand digits, or the carry-in on the first layer.
  std::uint16_t input;
  /// The exact sum's digit.
  std::uint16_t exact;
  /// The exact digit less the approximate one: the edge adds digit·2^position to the error.
  std::int16_t digit;
};

/// The chances of a layer's inputs, as whole numbers over one denominator.
struct Weights {
  /// By `Edge::input`. Empty when all are 1.
  std::vector<Integer> of_input;
  /// The denominator is at most 2^bits.
  int bits = 0;

  [[nodiscard]] bool allows(unsigned input) const {
    return of_input.empty() || !of_input[input].is_zero();
  }
  [[nodiscard]] Integer operator[](unsigned input) const {
    return of_input.empty() ? Integer(1) : of_input[input];
  }
};

/// The edges for `width` result bits from `position` up. None has the weight 0.
struct Layer {
  int position = 0;
  int width = 0;
  int states_before = 1;
  int states_after = 1;
  std::span<const Edge> edges;
  const Weights* weights = nullptr;
  /// Layers with the same number have the same edges and weights, as a chain's stages often do.
  int pattern = 0;
};

/// Tells when a layer differs from the one before, so that work on a repeated layer is done once.
class PatternWatch {
 public:
  bool is_new(const Layer& layer) {
    return std::exchange(pattern_, layer.pattern) != layer.pattern;
  }

 private:
  int pattern_ = -1;
};

/// The exact and the approximate adder, run side by side from bit 0 up.
///
/// Every input follows exactly one path from the one start state to the one end state, and the
/// end can be reached from every state. The first layer reads the carry-in and has width 0. The
/// last one has width 1 and gives the result's top bit.
class Automaton {
 public:
  virtual ~Automaton() = default;

  /// Holds until the next call: a chain makes each layer on demand, in one buffer.
  virtual const Layer& layer(int index) = 0;

  /// A sum over all inputs, each with its weight, as a mean.
  [[nodiscard]] Fraction mean(Integer sum) const {
    return {std::move(sum), total_weight, weight_base};
  }

  int layers = 0;
  int most_states = 1;
  int widest_layer = 1;
  int operand_bits = 0;
  int result_bits = 0;
  /// Whether the top result bit counts as negative. The last layer's digits already allow for it.
  bool signed_result = false;
  /// The weight of all inputs together.
  Integer total_weight = 1;
  /// A short number with every odd prime factor of the total weight, to reduce fractions quickly.
  Integer weight_base = 1;
  /// The total weight is at most 2^weight_bits, and one layer's at most 2^most_layer_weight_bits.
  int weight_bits = 0;
  int most_layer_weight_bits = 0;
};

/// Edges that differ in nothing but their input, as one.
struct MergedEdge {
  int from;
  int to;
  int digit;
  Integer weight;
};

/// Merges the edges of one layer after another, and does so once for layers that repeat.
class EdgeMerger {
 public:
  /// In the order of `from`, `to` and `digit`.
  const std::vector<MergedEdge>& operator()(const Layer& layer);

 private:
  std::vector<MergedEdge> merged_;
  PatternWatch watch_;
};

/// Charges the work limit for `operations` on numbers as long as the automaton's weights.
void spend_on_integers(const Automaton& automaton, std::size_t operations);

}  // namespace medcal
