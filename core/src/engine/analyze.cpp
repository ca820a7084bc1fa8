#include "engine/automaton/automaton.hpp"
#include "engine/fold/extremes.hpp"
#include "engine/fold/moments.hpp"
#include "engine/fold/relative.hpp"
#include "medcal/metrics.hpp"
#include "model/derived.hpp"
#include "model/facts.hpp"

namespace medcal {
namespace {

/// Completes the automaton's part of an operand with upper bits that can occur.
Integer whole_operand(const Design& design, Integer bits, int covered,
                      const std::vector<Fraction>& chances) {
  const Fraction certain(1);
  for (int bit = covered, n = width(design); bit < n; ++bit) {
    if (bit_chance(chances, bit) == certain) bit_set(bits, bit);
  }
  return operand_value(design, bits);
}

void add_worst_case(const Design& design, Automaton& automaton, Result& result) {
  const Extreme greatest = extreme_error(automaton, 1);
  const Extreme least = extreme_error(automaton, -1);
  const Extreme& worst = greatest.error >= -least.error ? greatest : least;
  result.metrics.emplace_back(Metric::wce, Measure{Fraction(abs(worst.error))});
  result.witness = {whole_operand(design, worst.a, automaton.operand_bits, design.inputs.a),
                    whole_operand(design, worst.b, automaton.operand_bits, design.inputs.b),
                    worst.carry_in};
}

void add_mred(Automaton& automaton, Result& result) {
  // Products of extreme chances can leave a double's range, and then no digit can be trusted.
  constexpr double smallest_trusted = 1e-200;
  const std::optional<double> mred = mean_relative_error(automaton);
  const bool may_underflow = automaton.weight_bits > 600;
  if (!mred) {
    result.notes.push_back(mred_zero_sum_note());
  } else if (*mred < smallest_trusted && may_underflow && error_rate(automaton) != Fraction()) {
    result.notes.emplace_back("MRED is left out: it is below 1e-200.");
  } else {
    result.metrics.emplace_back(Metric::mred, Measure{from_double(*mred), false, mred_digits});
  }
}

}  // namespace

Result analyze(const Design& design, MetricSet metrics) {
  validate(design);
  Result result{width(design), design_notes(design), {}, {}};
  const auto automaton = make_automaton(design, Extent::error_only);
  const auto add = [&](Metric metric, auto measure) {
    if (metrics.has(metric)) result.metrics.emplace_back(metric, measure());
  };

  FirstMoments first;
  Fraction square;
  if (metrics.has_any({Metric::med, Metric::nmed, Metric::bias})) first = first_moments(*automaton);
  if (metrics.has_any({Metric::mse, Metric::rmse})) square = mean_square(*automaton);
  add(Metric::med, [&] { return Measure{first.mean_magnitude}; });
  add(Metric::nmed, [&] { return Measure{normalised(first.mean_magnitude, design)}; });
  add(Metric::er, [&] { return Measure{error_rate(*automaton)}; });
  add(Metric::mse, [&] { return Measure{square}; });
  add(Metric::rmse, [&] { return Measure{square_root(square), false}; });
  add(Metric::bias, [&] { return Measure{first.mean}; });
  if (metrics.has(Metric::wce)) add_worst_case(design, *automaton, result);

  if (!metrics.has(Metric::mred)) return result;
  if (result.n > limits::mred_bits) {
    result.notes.push_back(mred_too_wide_note());
  } else if (automaton->operand_bits == result.n) {
    add_mred(*automaton, result);
  } else {
    add_mred(*make_automaton(design, Extent::whole_sum), result);
  }
  return result;
}

Fraction mean_error_distance(const Design& design) {
  validate(design);
  return first_moments(*make_automaton(design, Extent::error_only)).mean_magnitude;
}

}  // namespace medcal
