#pragma once

#include "base/json/document.hpp"
#include "commands/reply.hpp"
#include "open/parse_costs.hpp"

/// A search's result as JSON, and back.
namespace medcal {

/// The members "metric", "optimal", "notes" and "front". A cell with several names gets the one
/// that it has in `listed`.
void write_search(Reply& out, const Search& search, const ListedCells& listed);

/// What `write_search` wrote.
Search read_search(const json::Value& search);

/// MED or MSE.
Metric read_search_metric(const json::Value& name);

}  // namespace medcal
