#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/design.hpp"

/// What the rest of the core asks of a valid design.
namespace medcal {

/// A family's key in the design document.
struct FamilyKey {
  std::string_view name;
  int Family::*member;
  bool optional;
};

/// The key for a letter of `FamilyInfo::keys`.
const FamilyKey& family_key(char letter);

struct PortKey {
  std::string_view name;
  std::string Ports::*member;
};

inline constexpr std::array<PortKey, 5> port_keys{{{"a", &Ports::a},
                                                   {"b", &Ports::b},
                                                   {"carryIn", &Ports::carry_in},
                                                   {"sum", &Ports::sum},
                                                   {"carryOut", &Ports::carry_out}}};

/// m, for chains and lower-part families.
std::optional<int> approximate_bits(const Adder& adder);

/// The adder as a chain, if it is one or is a family that is one.
std::optional<Chain> chain_of(const Adder& adder);

/// Whether this is the worked example of Roy and Dhar's paper.
bool is_paper_example(const Chain& chain);

bool has_carry_in(const Adder& adder);

/// n + 1, or n for a netlist without a carry-out.
int result_bits(const Design& design);

/// What NMED divides by.
Integer largest_sum(const Design& design);

/// What every result for this design should say.
std::vector<std::string> design_notes(const Design& design);

/// The chance that this bit of an operand is 1.
const Fraction& bit_chance(const std::vector<Fraction>& chances, int bit);

bool has_uniform_operands(const Inputs& inputs);

inline bool is_certain(const Fraction& chance) { return chance.denominator() == 1; }

/// An operand's n bits as a number in the design's encoding.
Integer operand_value(const Design& design, const Integer& bits);

}  // namespace medcal
