#pragma once

#include <vector>

#include "engine/data/plan.hpp"
#include "model/operands/tally.hpp"

/// Follows a plan through a network. The weight of all inputs together has at most `weight_bits`.
namespace medcal {

/// The tally of all inputs, with witnesses that have only the bits that the network reads.
Tally<Integer> walk_for_tally(const Network& network, const Plan& plan, int weight_bits);

/// The weight that reaches each end state.
std::vector<Integer> walk_for_weights(const Network& network, const Plan& plan, int weight_bits);

}  // namespace medcal
