#pragma once

#include <functional>
#include <string>

#include "medcal/model/result.hpp"
#include "model/model.hpp"

/// The definitions that the engine's results and simulation's results have in common.
namespace medcal {

/// Ways to get the four means that six metrics follow from. Each is called once at most.
struct Means {
  std::function<Measure()> magnitude;
  std::function<Measure()> wrong;
  std::function<Measure()> square;
  std::function<Measure()> error;
};

/// Adds those of MED, NMED, ER, MSE, RMSE and the bias that are wanted.
void add_means(const Model& model, MetricSet wanted, const Means& means, Result& result);

/// MRED is good to 1e-10.
inline constexpr int mred_digits = 10;

std::string mred_too_wide_note();
std::string mred_zero_sum_note();

}  // namespace medcal
