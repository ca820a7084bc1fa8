#pragma once

#include <optional>
#include <vector>

#include "model/logic/circuit.hpp"
#include "model/logic/diagram.hpp"

/// Turns gates into decision diagrams, in which equal functions are the same node.
namespace medcal {

/// The order of the variables: o_j, a_j and b_j side by side, with the most significant bit at
/// the root and the carry-in last. With bit 0 at the root, carries would share no nodes.
struct Levels {
  int n;

  [[nodiscard]] std::uint32_t output(int bit) const { return 3 * (n - bit); }
  [[nodiscard]] std::uint32_t a(int bit) const { return output(bit) + 1; }
  [[nodiscard]] std::uint32_t b(int bit) const { return output(bit) + 2; }
  [[nodiscard]] std::uint32_t carry_in() const { return output(-1); }
};

/// The function of each of `signals`, given that of each input.
std::vector<Diagram::Ref> functions_of(Diagram& diagram, const Logic& logic,
                                       std::span<const Diagram::Ref> inputs,
                                       std::span<const Signal> signals);

/// The function of each output. `carry_in` fixes that input; without it, it is a variable.
std::vector<Diagram::Ref> output_functions(Diagram& diagram, const Circuit& circuit,
                                           std::optional<bool> carry_in);

}  // namespace medcal
