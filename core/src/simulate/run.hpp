#pragma once

#include <algorithm>
#include <cstdint>

#include "medcal/work_limit.hpp"
#include "model/chances.hpp"
#include "model/evaluate/evaluator.hpp"
#include "simulate/simulate.hpp"

/// What exhaustive and Monte Carlo simulation have in common.
namespace medcal {

/// The largest |error| seen, and its input.
template <class Number>
struct WorstCase {
  Number magnitude = -1;
  Number a = 0;
  Number b = 0;
  bool carry_in = false;

  void see(const Number& error, const Number& its_a, const Number& its_b, bool its_carry_in) {
    if (error <= magnitude && -error <= magnitude) return;
    magnitude = error < 0 ? -error : error;
    a = its_a;
    b = its_b;
    carry_in = its_carry_in;
  }

  void see(const Batch<Number>& batch, int i) {
    see(batch.error[i], batch.a[i], batch.b[i], batch.carry_in[i] != 0);
  }

  void report(const Model& model, bool exact, Result& result) const {
    result.metrics.emplace_back(Metric::wce, Measure{Fraction(magnitude), exact});
    result.witness = {model.operand_value(a), model.operand_value(b), carry_in};
  }
};

/// Drives a simulator, which has `step()` (returns the inputs that it tried), `cost()` of one
/// input, and `result(finished)`.
template <class Simulator>
Simulation run_simulation(Simulator& simulator, bool exhaustive, std::uint64_t total,
                          const Progress& progress) {
  // Reports come each time the count has grown by half, and at least every 20 ms or so.
  constexpr std::uint64_t work_between_reports = 40'000'000;
  const std::uint64_t longest_gap = work_between_reports / simulator.cost();
  std::uint64_t done = 0;
  for (std::uint64_t next_report = 0; done < total;) {
    const std::uint64_t tried = simulator.step();
    WorkLimit::spend(static_cast<std::int64_t>(tried) * simulator.cost());
    done += tried;
    if (!progress || done < next_report || done == total) continue;
    next_report = done + std::min(done / 2, longest_gap);
    Simulation so_far{simulator.result(false), exhaustive, done, total, false};
    so_far.cancelled = !progress(so_far);
    if (so_far.cancelled) return so_far;
  }
  Simulation finished{simulator.result(true), exhaustive, done, total, false};
  if (progress) progress(finished);
  return finished;
}

}  // namespace medcal
