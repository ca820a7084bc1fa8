#include "simulate/exhaustive_data.hpp"

#include "medcal/limits.hpp"
#include "model/means.hpp"
#include "model/operands/enumeration.hpp"
#include "simulate/run.hpp"

namespace medcal {
namespace {

class DataSimulator {
 public:
  DataSimulator(const Model& model, MetricSet metrics)
      : model_(model),
        metrics_(metrics),
        wants_mred_(metrics.has(Metric::mred) && model.n() <= limits::mred_bits),
        enumeration_(Enumeration::start(model, wants_mred_)) {}

  [[nodiscard]] std::int64_t cost() const { return enumeration_->cost(); }
  std::uint64_t step() { return enumeration_->step(); }

  [[nodiscard]] Result result(bool finished) const {
    Result result{model_.n(), model_.notes(), {}, {}};
    const Tally<Integer> tally = enumeration_->tally();
    if (tally.empty()) return result;
    const auto mean = [&](const Integer& sum) {
      return [&, sum] { return Measure{Fraction(sum, tally.weight), finished}; };
    };
    add_means(model_, metrics_,
              {mean(tally.magnitudes), mean(tally.weight - tally.flawless), mean(tally.squares),
               mean(tally.errors)},
              result);
    if (metrics_.has(Metric::wce)) {
      WorstCase<Integer> worst;
      for (const auto* own : {&tally.greatest, &tally.least})
        worst.see(own->error, own->a, own->b, own->carry_in);
      worst.report(model_, finished, result);
    }
    if (const auto mred = enumeration_->mean_relative_error()) {
      result.metrics.emplace_back(Metric::mred, Measure{from_double(*mred), false, mred_digits});
    } else if (metrics_.has(Metric::mred) && finished) {
      result.notes.push_back(wants_mred_ ? mred_zero_sum_note() : mred_too_wide_note());
    }
    return result;
  }

 private:
  const Model& model_;
  MetricSet metrics_;
  bool wants_mred_;
  std::unique_ptr<Enumeration> enumeration_;
};

}  // namespace

std::uint64_t data_inputs(const Model& model) {
  const Integer inputs = Enumeration::size(model);
  if (inputs <= power_of_two(limits::exhaustive_input_bits))
    return inputs.convert_to<std::uint64_t>();
  throw Error(code::limit,
              "exhaustive simulation is limited to 2^" +
                  std::to_string(limits::exhaustive_input_bits) +
                  " inputs, and these operands make about " + to_decimal(Fraction(inputs), 2) +
                  "; use Monte Carlo simulation",
              "inputs");
}

Simulation simulate_data(const Model& model, MetricSet metrics, const Progress& progress) {
  const std::uint64_t total = data_inputs(model);
  DataSimulator simulator(model, metrics);
  return run_simulation(simulator, true, total, progress);
}

}  // namespace medcal
