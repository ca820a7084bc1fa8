#include "engine/mred.hpp"

#include "engine/automaton/whole_sum.hpp"
#include "engine/automaton/within_ranges.hpp"
#include "engine/data/data_errors.hpp"
#include "engine/fold/relative.hpp"
#include "medcal/limits.hpp"
#include "model/chances.hpp"
#include "model/evaluate/bit_fields.hpp"
#include "model/means.hpp"
#include "model/operands/enumeration.hpp"
#include "model/operands/runs.hpp"

// MRED divides by the whole sum, so it cannot skip an exact upper part as the other metrics do.
namespace medcal {
namespace {

std::size_t runs_of(const Model& model, Side side) {
  return model.runs(side) != nullptr ? model.runs(side)->starts.size() : 1;
}

Range run_at(const Runs& runs, std::size_t index) {
  return {runs.starts[index], runs.starts[index] + runs.length - 1};
}

/// One fold for each run of a with each run of b.
RelativeSums fold_runs(const Model& model, Automaton& whole) {
  if (has_independent_bits(model.inputs())) return relative_sums(whole);
  const Runs* a = model.runs(Side::a);
  const Runs* b = model.runs(Side::b);
  RelativeSums total;
  for (std::size_t i = 0; i < runs_of(model, Side::a); ++i) {
    for (std::size_t j = 0; j < runs_of(model, Side::b); ++j) {
      WithinRanges part(whole, a != nullptr ? std::optional(run_at(*a, i)) : std::nullopt,
                        b != nullptr ? std::optional(run_at(*b, j)) : std::nullopt);
      const RelativeSums sums = relative_sums(part);
      const double count = (a != nullptr ? static_cast<double>(a->counts[i]) : 1) *
                           (b != nullptr ? static_cast<double>(b->counts[j]) : 1);
      total.relative_errors += count * sums.relative_errors;
      total.nonzero_sums += count * sums.nonzero_sums;
    }
  }
  return total;
}

std::optional<double> by_folds(Analysis& analysis) {
  const Model& model = analysis.model();
  Automaton& lower = analysis.automaton();
  std::optional<WholeSum> whole;
  if (lower.operand_bits < model.n()) whole.emplace(lower, model);
  const RelativeSums sums = fold_runs(model, whole ? *whole : lower);
  if (sums.nonzero_sums == 0) return std::nullopt;
  return sums.relative_errors / sums.nonzero_sums;
}

std::optional<double> by_enumeration(const Model& model) {
  const auto enumeration = Enumeration::start(model, true);
  enumeration->finish();
  return enumeration->mean_relative_error();
}

enum class Way { folds, enumeration, none };

/// Either way is taken only where it needs no more than a few seconds.
Way quickest_way(Analysis& analysis) {
  const Model& model = analysis.model();
  if (has_independent_bits(model.inputs())) return Way::folds;
  if (!model.inputs().pairs.empty()) return Way::enumeration;
  // In rough nanoseconds.
  constexpr double patience = 3e9;
  const double n = model.n();
  const double trying =
      Enumeration::size(model).convert_to<double>() * (model.n() <= word_operand_bits ? 40 : 3000);
  const double folds =
      static_cast<double>(runs_of(model, Side::a)) * static_cast<double>(runs_of(model, Side::b));
  if (trying <= patience && (!analysis.has_automaton() || trying < 1e6 * folds))
    return Way::enumeration;
  const double folding = folds * 100 * n * (n + 50) * analysis.automaton().most_states;
  if (trying <= std::min(patience, folding)) return Way::enumeration;
  return folds == 1 || folding <= patience ? Way::folds : Way::none;
}

}  // namespace

void add_mred(Analysis& analysis, Result& result) {
  if (result.n > limits::mred_bits) return result.notes.push_back(mred_too_wide_note());
  const Way way = quickest_way(analysis);
  if (way == Way::none) {
    result.notes.emplace_back(
        "MRED is left out: on these operands it would take too long. Monte Carlo simulation "
        "estimates it.");
    return;
  }
  const std::optional<double> mred =
      way == Way::folds ? by_folds(analysis) : by_enumeration(analysis.model());
  // Products of extreme chances can leave a double's range, and then no digit can be trusted.
  constexpr double smallest_trusted = 1e-200;
  const bool may_underflow = way == Way::folds && analysis.automaton().weight_bits > 600;
  if (!mred) {
    result.notes.push_back(mred_zero_sum_note());
  } else if (*mred < smallest_trusted && may_underflow &&
             analysis.errors().error_rate() != Fraction()) {
    result.notes.emplace_back("MRED is left out: it is below 1e-200.");
  } else {
    result.metrics.emplace_back(Metric::mred, Measure{from_double(*mred), false, mred_digits});
  }
}

}  // namespace medcal
