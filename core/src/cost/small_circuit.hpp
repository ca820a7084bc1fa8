#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "cost/gate_type.hpp"

namespace medcal {

/// A gate of a small circuit: the slots that it reads, and the function that comes out.
struct SmallGate {
  GateType type = GateType::wire;
  std::array<std::uint8_t, 3> pins{};
  Truth truth = 0;
};

/// A few gates on three inputs. The first five slots hold `free_truths`, and each gate has the
/// next one. A full adder takes two slots, its sum and then its carry.
struct SmallCircuit {
  static constexpr int first_input = 2;
  static constexpr int first_gate = 5;
  static constexpr int most_slots = 24;

  SmallCircuit() {
    for (int slot = 0; slot < first_gate; ++slot) slots[slot].truth = free_truths[slot];
  }

  /// The first slot with this function, or `size` if there is none.
  [[nodiscard]] int find(Truth truth) const {
    int slot = 0;
    while (slot < size && slots[slot].truth != truth) ++slot;
    return slot;
  }

  void add(const SmallGate& gate) { slots[size++] = gate; }

  /// Adds a gate that reads these slots.
  void add(GateType type, std::array<std::uint8_t, 3> pins) {
    add({type, pins,
         gate_output(type, slots[pins[0]].truth, slots[pins[1]].truth, slots[pins[2]].truth)});
  }

  std::array<SmallGate, most_slots> slots;
  int size = first_gate;
};

/// Appends every one-output gate of at most this area whose highest pin is the slot `top`.
void list_gates(const SmallCircuit& circuit, int top, const GatePrices& prices, Ticks most_area,
                std::vector<SmallGate>& gates);

}  // namespace medcal
