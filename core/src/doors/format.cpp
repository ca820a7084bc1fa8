#include "medcal/format.hpp"

#include "format/reports.hpp"

namespace medcal {

std::string format_result(const Design& design, const Result& result, Format format) {
  return format_result(Model(design), result, {format});
}

std::string format_simulation(const Design& design, const Simulation& simulation, Format format) {
  return format_simulation(Model(design), simulation, {format});
}

std::string format_comparison(std::span<const Design> designs, std::span<const Result> results,
                              Format format) {
  const std::vector<Model> models(designs.begin(), designs.end());
  return format_comparison(models, results, Style{format});
}

std::string format_distribution(const Design& design, Format format) {
  Analysis analysis(design);
  return format_distribution(analysis, format);
}

std::string format_tail(const Design& design, const Fraction& threshold, Format format) {
  Analysis analysis(design);
  return format_tail(analysis, threshold, format);
}

std::string format_addition(const Design& design, const Addition& addition, Format format) {
  return format_addition(Model(design), addition, format);
}

std::string format_catalog(Format format) { return format_named_adders(format); }

}  // namespace medcal
