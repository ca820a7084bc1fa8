#include "engine/answers.hpp"
#include "medcal/distribution.hpp"
#include "medcal/metrics.hpp"

namespace medcal {

Result analyze(const Design& design, MetricSet metrics) {
  Analysis analysis(design);
  return analyze(analysis, metrics);
}

Fraction mean_error_distance(const Design& design) {
  Analysis analysis(design);
  return mean_error_distance(analysis);
}

std::vector<SweepPoint> sweep(const Design& design, Metric metric, int up_to) {
  return sweep(Model(design), metric, "m", up_to);
}

std::vector<SweepPoint> sweep_over(const Design& design, Metric metric, std::string_view key,
                                   int up_to) {
  return sweep(Model(design), metric, key, up_to);
}

std::optional<std::vector<Mass>> probability_mass(const Design& design) {
  Analysis analysis(design);
  return probability_mass(analysis);
}

Histogram histogram(const Design& design) {
  Analysis analysis(design);
  return histogram(analysis);
}

Magnitudes magnitudes(const Design& design) {
  Analysis analysis(design);
  return magnitudes(analysis);
}

Fraction tail(const Design& design, const Fraction& threshold) {
  Analysis analysis(design);
  return tail(analysis, threshold);
}

}  // namespace medcal
