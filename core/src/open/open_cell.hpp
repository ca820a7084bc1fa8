#pragma once

#include "medcal/open/opened.hpp"

namespace medcal {

/// Makes `opened` a chain of this one cell, with a note if the cell has a name.
void take_cell(Cell cell, Opened& opened);

/// The same for the cell in a table, a PLA or equations, whichever `opened.kind` says that it is.
void take_cell_text(std::string_view text, const OpenOptions& options, Opened& opened);

}  // namespace medcal
