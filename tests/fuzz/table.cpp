#include "read/cells/table.hpp"

#include "target.hpp"

void fuzz(std::string_view bytes) {
  const std::string text = medcal::decode_text(bytes);
  medcal::FileOutline outline;
  medcal::outline_table(text, outline);
  medcal::read_table(text, {});
}
