#pragma once

#include <functional>

#include "medcal/number.hpp"

namespace medcal {

/// Most questions need far less than the error itself. A coarsening replaces the error of the
/// lowest `bits` bits by a stand-in that gives the same answer whatever the higher bits add, so
/// that few distinct values are left to count.
using Coarsening = std::function<Integer(const Integer& error, int bits)>;

/// Keeps every error as it is.
Coarsening every_error();

/// Keeps floor(error / 2^shift), but only modulo 256.
Coarsening by_bin(int shift);

/// Keeps whether |error| ≥ threshold.
Coarsening by_threshold(Integer threshold);

/// Keeps the number of bits in |error|.
Coarsening by_power();

}  // namespace medcal
