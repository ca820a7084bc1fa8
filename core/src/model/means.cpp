#include "model/means.hpp"

#include "medcal/limits.hpp"

namespace medcal {
namespace {

/// The measure with a rising function applied to its value and its interval.
template <class Function>
Measure transformed(Measure measure, Function function) {
  measure.value = function(measure.value);
  if (measure.interval) {
    for (Fraction& end : *measure.interval) end = function(end);
  }
  return measure;
}

}  // namespace

void add_means(const Model& model, MetricSet wanted, const Means& means, Result& result) {
  auto& metrics = result.metrics;
  if (wanted.has_any({Metric::med, Metric::nmed})) {
    const Measure med = means.magnitude();
    const auto normalised = [&](const Fraction& x) {
      return Fraction(x.numerator(), x.denominator() * model.largest_sum());
    };
    if (wanted.has(Metric::med)) metrics.emplace_back(Metric::med, med);
    if (wanted.has(Metric::nmed)) metrics.emplace_back(Metric::nmed, transformed(med, normalised));
  }
  if (wanted.has(Metric::er)) metrics.emplace_back(Metric::er, means.wrong());
  if (wanted.has_any({Metric::mse, Metric::rmse})) {
    const Measure mse = means.square();
    if (wanted.has(Metric::mse)) metrics.emplace_back(Metric::mse, mse);
    if (wanted.has(Metric::rmse)) {
      metrics.emplace_back(Metric::rmse, transformed(mse, square_root));
      metrics.back().second.exact = false;
    }
  }
  if (wanted.has(Metric::bias)) metrics.emplace_back(Metric::bias, means.error());
}

std::string mred_too_wide_note() {
  return "MRED is left out: it is limited to n ≤ " + std::to_string(limits::mred_bits) + ".";
}

std::string mred_zero_sum_note() { return "MRED is left out: the exact sum is always 0."; }

}  // namespace medcal
