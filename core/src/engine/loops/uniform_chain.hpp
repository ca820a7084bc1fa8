#pragma once

#include <optional>

#include "model/model.hpp"

namespace medcal {

/// MED straight from the tables, with no automaton, for the paper's own case: a chain of one-bit
/// stages, of any length, with uniform operands and a fixed carry-in. Nothing for another design,
/// or for a signed one whose top stage is approximate.
std::optional<Fraction> uniform_chain_med(const Model& model);

}  // namespace medcal
