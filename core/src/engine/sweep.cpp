#include <algorithm>

#include "medcal/limits.hpp"
#include "medcal/metrics.hpp"
#include "model/facts.hpp"

namespace medcal {
namespace {

constexpr int most_points = 32;

/// The design at another m. Tables and chances for bits that it no longer has are dropped.
Design with_m(Design design, int m) {
  if (auto* chain = std::get_if<Chain>(&design.adder)) {
    chain->m = m;
    while (static_cast<int>(chain->cells.size()) > chain->stages()) chain->cells.pop_back();
  } else {
    std::get<Family>(design.adder).m = m;
  }
  if (design.encoding == Encoding::carry_sign) design.n.reset();
  for (auto* chances : {&design.inputs.a, &design.inputs.b}) {
    chances->resize(std::min<std::size_t>(chances->size(), width(design)));
  }
  return design;
}

}  // namespace

std::vector<SweepPoint> sweep(const Design& design, Metric metric, int up_to) {
  validate(design);
  if (!approximate_bits(design.adder))
    throw Error(code::bad_value, "this adder has no m to vary", "adder");
  const auto* chain = std::get_if<Chain>(&design.adder);
  const int step = chain != nullptr ? chain->k : 1;
  const int least =
      chain != nullptr ? step : family_info(std::get<Family>(design.adder).name).least_m;
  const int limit = chain != nullptr ? limits::chain_bits : limits::circuit_bits;
  const int last = design.n.value_or(std::clamp(up_to, least, limit));
  const int steps = (last - least) / step;
  const int gaps = std::min(steps, most_points - 1);

  std::vector<SweepPoint> points;
  for (int i = 0; i <= gaps; ++i) {
    const int m = least + (i == 0 ? 0 : i * steps / gaps * step);
    const Result result = analyze(with_m(design, m), {metric});
    if (const Measure* measure = result.find(metric)) points.push_back({m, *measure});
  }
  return points;
}

}  // namespace medcal
