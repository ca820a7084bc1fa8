#include "engine/answers.hpp"
#include "engine/automaton/whole_sum.hpp"
#include "engine/fold/extremes.hpp"
#include "engine/fold/moments.hpp"
#include "engine/fold/relative.hpp"
#include "medcal/limits.hpp"
#include "model/chances.hpp"
#include "model/means.hpp"

namespace medcal {
namespace {

/// Completes the automaton's part of an operand with upper bits that can occur.
Integer whole_operand(const Model& model, Integer bits, int covered,
                      const std::vector<Fraction>& chances) {
  const Fraction certain(1);
  for (int bit = covered, n = model.n(); bit < n; ++bit) {
    if (bit_chance(chances, bit) == certain) bit_set(bits, bit);
  }
  return model.operand_value(bits);
}

void add_worst_case(const Model& model, Automaton& automaton, Result& result) {
  const Extreme greatest = extreme_error(automaton, 1);
  const Extreme least = extreme_error(automaton, -1);
  const Extreme& worst = greatest.error >= -least.error ? greatest : least;
  result.metrics.emplace_back(Metric::wce, Measure{Fraction(abs(worst.error))});
  result.witness = {whole_operand(model, worst.a, automaton.operand_bits, model.inputs().a),
                    whole_operand(model, worst.b, automaton.operand_bits, model.inputs().b),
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

Result analyze(Analysis& analysis, MetricSet metrics) {
  const Model& model = analysis.model();
  Automaton& automaton = analysis.automaton();
  Result result{model.n(), model.notes(), {}, {}};
  FirstMoments first;
  if (metrics.has_any({Metric::med, Metric::nmed, Metric::bias})) first = first_moments(automaton);
  add_means(model, metrics,
            {.magnitude = [&] { return Measure{first.mean_magnitude}; },
             .wrong = [&] { return Measure{error_rate(automaton)}; },
             .square = [&] { return Measure{mean_square(automaton)}; },
             .error = [&] { return Measure{first.mean}; }},
            result);
  if (metrics.has(Metric::wce)) add_worst_case(model, automaton, result);

  if (!metrics.has(Metric::mred)) return result;
  if (result.n > limits::mred_bits) {
    result.notes.push_back(mred_too_wide_note());
  } else if (automaton.operand_bits == result.n) {
    add_mred(automaton, result);
  } else {
    WholeSum whole(automaton, model);
    add_mred(whole, result);
  }
  return result;
}

Fraction mean_error_distance(Analysis& analysis) {
  return first_moments(analysis.automaton()).mean_magnitude;
}

}  // namespace medcal
