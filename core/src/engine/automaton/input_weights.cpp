#include "engine/automaton/input_weights.hpp"

#include <algorithm>

#include "base/number/bits.hpp"
#include "medcal/work_limit.hpp"
#include "model/chances.hpp"

namespace medcal {
namespace {

int denominator_bits(const Fraction& chance) {
  return is_certain(chance) ? 0 : bit_length(chance.denominator() - 1);
}

/// Extends weights by a new highest bit with this chance of being 1.
void append_bit(std::vector<Integer>& weights, const Fraction& chance) {
  const std::size_t half = weights.size();
  const Integer against = chance.denominator() - chance.numerator();
  weights.resize(2 * half);
  for (std::size_t i = 0; i < half; ++i) {
    weights[half + i] = weights[i] * chance.numerator();
    weights[i] *= against;
  }
}

}  // namespace

InputWeights::InputWeights(const Inputs& inputs)
    : inputs_(inputs), uniform_(are_even(inputs.a) && are_even(inputs.b)) {}

Weights InputWeights::carry_in() const {
  if (is_certain(inputs_.carry_in)) return {};
  Weights weights{{1}, denominator_bits(inputs_.carry_in)};
  append_bit(weights.of_input, inputs_.carry_in);
  return weights;
}

Weights InputWeights::operands(int position, int width) const {
  if (uniform_) return {{}, 2 * width};
  Weights weights{{1}, 0};
  for (const auto* chances : {&inputs_.b, &inputs_.a}) {
    for (int bit = position; bit < position + width; ++bit) {
      append_bit(weights.of_input, bit_chance(*chances, bit));
      weights.bits += denominator_bits(bit_chance(*chances, bit));
    }
  }
  WorkLimit::spend(100 * static_cast<std::int64_t>(weights.of_input.size()));
  return weights;
}

bool InputWeights::chances_alike(int position, int other, int width) const {
  for (int i = 0; i < width; ++i) {
    if (bit_chance(inputs_.a, position + i) != bit_chance(inputs_.a, other + i)) return false;
    if (bit_chance(inputs_.b, position + i) != bit_chance(inputs_.b, other + i)) return false;
  }
  return true;
}

int InputWeights::bits_at(int position) const {
  return denominator_bits(bit_chance(inputs_.a, position)) +
         denominator_bits(bit_chance(inputs_.b, position));
}

void InputWeights::set_totals(Automaton& automaton) const {
  const int carry_bits = denominator_bits(inputs_.carry_in);
  automaton.total_weight = inputs_.carry_in.denominator();
  automaton.weight_base = inputs_.carry_in.denominator();
  automaton.weight_bits = carry_bits;
  int most_bits = 2;
  if (uniform_) {
    automaton.total_weight <<= 2 * automaton.operand_bits;
    automaton.weight_bits += 2 * automaton.operand_bits;
  } else {
    for (int bit = 0; bit < automaton.operand_bits; ++bit) {
      const Integer denominator =
          bit_chance(inputs_.a, bit).denominator() * bit_chance(inputs_.b, bit).denominator();
      automaton.total_weight *= denominator;
      automaton.weight_base *= denominator / gcd(automaton.weight_base % denominator, denominator);
      automaton.weight_bits += bits_at(bit);
      most_bits = std::max(most_bits, bits_at(bit));
    }
  }
  automaton.most_layer_weight_bits = std::max(carry_bits, most_bits * automaton.widest_layer);
}

}  // namespace medcal
