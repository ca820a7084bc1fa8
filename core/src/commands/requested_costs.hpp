#pragma once

#include <span>
#include <vector>

#include "commands/request.hpp"
#include "medcal/cost/cost.hpp"

namespace medcal {

/// The cost of each design, in the gates of the request's option `gates`.
std::vector<Cost> requested_costs(const Request& request, std::span<const Model> models);

}  // namespace medcal
