#include "medcal/metrics.hpp"
#include "target.hpp"

/// Any file, by way of the test for its kind, down to the engine.
void fuzz(std::string_view bytes) {
  const medcal::Design design = medcal::open_file(bytes).design;
  const std::string json = medcal::to_json(design);
  bool reads_back = false;
  try {
    reads_back = medcal::to_json(medcal::parse_design(json)) == json;
  } catch (const medcal::Error& error) {
    reads_back = error.code() == medcal::code::work_limit;
  }
  require(reads_back);
  if (medcal::width(design) <= 64) medcal::analyze(design);
}
