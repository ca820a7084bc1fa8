#include "workloads.hpp"

#include <dirent.h>

#include <fstream>
#include <set>
#include <sstream>

#include "medcal/metrics.hpp"
#include "medcal/read.hpp"
#include "model/logic/circuit.hpp"
#include "model/model.hpp"
#include "support/random_designs.hpp"

namespace medcal::bench {
namespace {

/// Not with <filesystem>, which Debian's Emscripten lacks.
std::set<std::string> netlist_names(const std::string& folder) {
  std::set<std::string> names;
  if (folder.empty()) return names;
  DIR* directory = opendir(folder.c_str());
  if (directory == nullptr) throw Error(code::bad_file, "cannot open the folder " + folder);
  while (const dirent* entry = readdir(directory)) {
    const std::string name = entry->d_name;
    if (name.ends_with(".blif") || name.ends_with(".aag")) names.insert(name);
  }
  closedir(directory);
  return names;
}

Design as_netlist(const Design& design) {
  Netlist netlist;
  netlist.circuit = std::make_shared<const Circuit>(Model(design).circuit());
  return {netlist};
}

}  // namespace

std::vector<Design> random_chains(int n, int m, int count) {
  Dice dice(n * 10'000 + m);
  std::vector<Design> designs;
  while (count-- > 0) {
    Chain chain{m, 1, {}};
    for (int stage = 0; stage < m; ++stage) chain.cells.push_back(dice.noise(1));
    designs.push_back({chain, n});
  }
  return designs;
}

Fraction estimate(Baseline baseline, const Design& design, int samples, std::uint64_t seed) {
  const auto& chain = std::get<Chain>(design.adder);
  std::vector<StageBits> stages(chain.m);
  for (int stage = 0; stage < chain.m; ++stage) {
    for (unsigned row = 0; row < 8; ++row) {
      const unsigned output = chain.cell(stage)(row >> 2, row >> 1 & 1, row & 1);
      stages[stage].sum |= (output & 1) << row;
      stages[stage].carry |= (output >> 1) << row;
    }
  }
  return Fraction(baseline(stages, samples, seed), samples);
}

Workload headline_workload(const std::string& name, Baseline baseline) {
  return {"headline/" + name, random_chains(32, 16, 256),
          [baseline](const Design& design) { return estimate(baseline, design, 1 << 16, 1); }};
}

std::vector<Workload> workloads(const std::string& suite, const std::string& netlist_folder) {
  if (suite == "headline") {
    return {{"headline/engine", random_chains(32, 16, 256), mean_error_distance},
            headline_workload("sliced", sliced_monte_carlo),
            headline_workload("plain", plain_monte_carlo)};
  }
  std::vector<Workload> all;
  for (const int m : {16, 32, 64, 128, 256})
    all.push_back({"chain/" + std::to_string(m), random_chains(m, m, 16), mean_error_distance});
  for (const int m : {100, 1000})
    all.push_back({"growth/" + std::to_string(m), random_chains(m, m, 16), mean_error_distance});
  for (const Family& family :
       {Family{.name = "GeAr", .r = 4, .p = 4}, Family{.name = "GeAr", .r = 2, .p = 10},
        Family{.name = "ACA-I", .q = 8}, Family{.name = "ACA-II", .q = 16},
        Family{.name = "GDA", .r = 8, .p = 12}, Family{.name = "ESA", .r = 8}}) {
    const Design design{family, 64};
    all.push_back({"block/" + summary(design), {design}, mean_error_distance});
  }
  for (const int m : {16, 64}) {
    all.push_back({"generated/random chain as gates, " + std::to_string(m) + " bits",
                   {as_netlist(random_chains(m, m, 1)[0])},
                   mean_error_distance});
  }
  for (const std::string& name : netlist_names(netlist_folder)) {
    std::ostringstream bytes;
    bytes << std::ifstream(std::string(netlist_folder).append("/").append(name)).rdbuf();
    all.push_back({"netlist/" + name, {open_file(bytes.str()).design}, mean_error_distance});
  }
  return all;
}

}  // namespace medcal::bench
