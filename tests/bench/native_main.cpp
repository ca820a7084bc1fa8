// Usage: bench_native [Google Benchmark's options] SUITE [folder of netlists]
#include <benchmark/benchmark.h>

#include <cmath>
#include <iostream>

#include "buddy_baseline.hpp"
#include "medcal/med_cal.hpp"
#include "medcal/metrics.hpp"
#include "workloads.hpp"

namespace {

using medcal::bench::Workload;

void require_near(double value, const medcal::Design& design, double tolerance,
                  const std::string& method) {
  const double exact = to_double(mean_error_distance(design)).value();
  if (std::abs(value - exact) > tolerance * exact)
    throw std::runtime_error(method + " disagrees with the engine on " + summary(design));
}

void time_workload(benchmark::State& state, const Workload& workload) {
  while (state.KeepRunningBatch(static_cast<std::int64_t>(workload.designs.size()))) {
    for (const medcal::Design& design : workload.designs)
      benchmark::DoNotOptimize(workload.med(design));
  }
  state.SetLabel(to_decimal(workload.med(workload.designs[0])));
}

void time_buddy(benchmark::State& state, const Workload& workload,
                std::optional<medcal::bench::BuddySetup>& setup) {
  if (!setup) setup = medcal::bench::fastest_buddy_setup(workload.designs[0]);
  for ([[maybe_unused]] auto iteration : state) {
    double seconds = 0;
    for (const medcal::Design& design : workload.designs) {
      const medcal::bench::BuddyRun run = medcal::bench::buddy_med(design, *setup);
      require_near(run.med, design, 1e-9, "BuDDy");
      seconds += run.seconds;
    }
    state.SetIterationTime(seconds / static_cast<double>(workload.designs.size()));
  }
  state.SetLabel(setup->highest_bit_first ? "highest bit first" : "lowest bit first");
}

void register_workload(const Workload& workload) {
  benchmark::RegisterBenchmark(workload.name.c_str(), [&workload](benchmark::State& state) {
    time_workload(state, workload);
  });
  if (workload.name.starts_with("headline/") || workload.name.starts_with("growth/")) return;
  // Its start-up is not timed but takes long, so the number of runs is fixed.
  const auto setup = std::make_shared<std::optional<medcal::bench::BuddySetup>>();
  benchmark::RegisterBenchmark(
      ("buddy/" + workload.name).c_str(),
      [&workload, setup](benchmark::State& state) { time_buddy(state, workload, *setup); })
      ->UseManualTime()
      ->Iterations(workload.designs.size() > 1 ? 1 : 5);
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  const std::string suite = argc > 1 ? argv[1] : "";
  std::vector<Workload> workloads = medcal::bench::workloads(suite, argc > 2 ? argv[2] : "");
  if (suite == "headline") {
    workloads.push_back(
        medcal::bench::headline_workload("widest", medcal::bench::widest_monte_carlo));
    for (const medcal::Design& design : workloads[0].designs) {
      require_near(to_double(med_cal(design).med).value(), design, 0, "MED_Cal");
      for (const Workload& workload : workloads)
        require_near(to_double(workload.med(design)).value(), design, 0.05, workload.name);
    }
  }
  for (const Workload& workload : workloads) register_workload(workload);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
