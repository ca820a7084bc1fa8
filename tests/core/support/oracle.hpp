#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>

#include "medcal/design.hpp"
#include "support/random_designs.hpp"

/// The tests' own adders and enumeration, written from the definitions in plain integers.
namespace medcal::oracle {

/// The result's bits for the operands' bits and a carry-in.
using AdderFunction = std::function<std::int64_t(std::int64_t a, std::int64_t b, int carry_in)>;

/// A chain or a family, in the design's encoding.
AdderFunction named_adder(const Design& design);

struct RandomNetlist {
  std::string blif;
  AdderFunction function;
  bool has_carry_in;
  int result_bits;
};

/// Random three-input gates, wired to any inputs and to each other.
RandomNetlist random_netlist(Dice& dice, int n);

/// Visits the operands' bits and the carry-in of each input that can occur, with its weight.
using InputVisitor =
    std::function<void(std::int64_t a, std::int64_t b, int carry_in, const Integer& weight)>;
void for_each_input(const Design& design, const InputVisitor& visit);

/// Checks every metric, the witness, the PMF, the bins, tails, exhaustive simulation and single
/// additions against the enumeration of all inputs.
void expect_agreement(const Design& design, const AdderFunction& adder, int result_bits);

}  // namespace medcal::oracle
