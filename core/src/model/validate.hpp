#pragma once

#include <cstddef>

#include "medcal/design.hpp"

/// The parts of `validate` that a reader needs before it has a whole design.
namespace medcal {

void validate_sizes(int m, int k);
void validate_cell_count(std::size_t cells, int stages);
void validate_chance(const Fraction& chance);
void validate_family(const Family& family);

}  // namespace medcal
