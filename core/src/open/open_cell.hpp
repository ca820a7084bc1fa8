#pragma once

#include "medcal/open/opened.hpp"

namespace medcal {

/// Makes `opened` a chain of this one cell, with a note if the cell has a name.
void take_cell(Cell cell, Opened& opened);

/// The same for the cell in a table, a PLA or equations, whichever `opened.kind` says that it is.
void take_cell_text(std::string_view text, const OpenOptions& options, Opened& opened);

/// The cell of a design's `{"table": text}`. Text that medcal 0.1.0 read keeps the meaning that it
/// had there, and `notes` gets a sentence if a file with that text would now be read otherwise.
Cell read_stored_cell(std::string_view text, std::vector<std::string>& notes);

}  // namespace medcal
