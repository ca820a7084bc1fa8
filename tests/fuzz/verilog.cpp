#include "medcal/verilog.hpp"
#include "target.hpp"

/// The scan of Verilog, and the readers of what Yosys writes.
void fuzz(std::string_view bytes) {
  const std::string text = medcal::decode_text(bytes);
  const std::vector<medcal::SourceFile> files{{"a.v", text}, {"b.v", text.substr(text.size() / 2)}};
  require(!medcal::group_verilog(files).empty());
  require(!medcal::elaboration_error(files, text).cause().empty());
  if (text.starts_with("{")) {
    medcal::open_file(medcal::read_elaboration(files, text).netlist);
  } else {
    medcal::plan_elaboration(files);
  }
}
