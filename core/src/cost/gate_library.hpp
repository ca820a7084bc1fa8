#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>

#include "cost/cell_circuits.hpp"
#include "cost/mapped_circuit.hpp"
#include "medcal/cost/cost.hpp"

namespace medcal {

/// Such as "NAND2".
std::string_view gate_name(GateType type);

/// The gates' figures: those of FreePDK45, but for any that the user gave.
class GateLibrary {
 public:
  /// Throws Error on an unknown gate or a bad figure.
  explicit GateLibrary(const OwnGates& own = {});

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const Fraction& area(GateType type) const { return areas_[place(type)]; }
  [[nodiscard]] const Fraction& delay(GateType type) const { return delays_[place(type)]; }

  /// What each gate costs once `cheapest_form` has replaced it.
  [[nodiscard]] const GatePrices& prices() const { return prices_; }
  /// The gate itself, unless another with some pins tied does the same for less.
  [[nodiscard]] MappedGate cheapest_form(const MappedGate& gate) const;

  /// The table for these prices. A thread keeps the last two, since one takes a while to make.
  [[nodiscard]] CellCircuits& cells() const;

 private:
  static int place(GateType type) { return static_cast<int>(std::min(type, GateType::fa)); }

  void replace_figures(const OwnGates& own);
  void find_cheapest_forms();

  std::string name_ = "FreePDK45";
  std::array<Fraction, library_gates> areas_;
  std::array<Fraction, library_gates> delays_;
  GatePrices prices_;
  /// Each reads the slots of a small circuit, whose three inputs are the pins of the gate replaced.
  std::array<SmallGate, library_gates> forms_;
  mutable std::shared_ptr<CellCircuits> cells_;
};

/// The sentence that goes with every area.
std::string estimate_note(std::string_view library);

}  // namespace medcal
