// Google Benchmark is not packaged for WebAssembly, so this times the same workloads by hand.
// It prints a line for each: its name, the median nanoseconds for one design, and the first MED.
#include <algorithm>
#include <array>
#include <cstdio>

#include "stopwatch.hpp"
#include "workloads.hpp"

namespace {

double nanoseconds_each(const medcal::bench::Workload& workload) {
  double seconds = 0;
  double count = 0;
  for (int rounds = 1; seconds < 0.2; rounds *= 2) {
    count = static_cast<double>(rounds * workload.designs.size());
    seconds = medcal::bench::seconds_for([&] {
      for (int round = 0; round < rounds; ++round) {
        for (const medcal::Design& design : workload.designs) workload.med(design);
      }
    });
  }
  return seconds / count * 1e9;
}

}  // namespace

int main(int argc, char** argv) {
  for (const medcal::bench::Workload& workload :
       medcal::bench::workloads(argc > 1 ? argv[1] : "")) {
    std::array<double, 3> times{};
    for (double& time : times) time = nanoseconds_each(workload);
    std::sort(times.begin(), times.end());
    std::printf("%s\t%.1f\t%s\n", workload.name.c_str(), times[1],
                to_decimal(workload.med(workload.designs[0])).c_str());
  }
}
