#include "read/cells/equations.hpp"

#include "target.hpp"

void fuzz(std::string_view bytes) { medcal::read_equations(medcal::decode_text(bytes)); }
