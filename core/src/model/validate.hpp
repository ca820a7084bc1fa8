#pragma once

#include <cstddef>

#include "medcal/model/design.hpp"

/// The checks that a model makes. Each throws Error, and names the place.
namespace medcal {

void validate_sizes(int m, int k);
void validate_cell_count(std::size_t cells, int stages);
void validate_chance(const Fraction& chance);
void validate_chain(const Chain& chain);
void validate_inputs(const Inputs& inputs, int n, bool has_carry_in);

}  // namespace medcal
