#include "read/cells/pla.hpp"

#include "target.hpp"

void fuzz(std::string_view bytes) { medcal::read_pla(medcal::decode_text(bytes), {}); }
