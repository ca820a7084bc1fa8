#pragma once

#include <string>
#include <vector>

#include "read/cells/grid.hpp"
#include "read/signal_name.hpp"

namespace medcal {

struct Column {
  std::string title;
  SignalName name;
};

std::vector<Column> named_columns(const std::vector<std::string>& titles);

/// The columns that the grid's headings name; none if it has no header.
std::vector<Column> find_header(const Grid& grid);

}  // namespace medcal
