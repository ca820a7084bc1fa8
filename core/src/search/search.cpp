#include "search/search.hpp"

#include <limits>

#include "base/text/words.hpp"
#include "cost/amounts.hpp"
#include "cost/cost.hpp"
#include "cost/stages.hpp"
#include "engine/answers.hpp"
#include "model/chances.hpp"
#include "model/check_range.hpp"
#include "model/operands/bit_chances.hpp"
#include "search/budget.hpp"
#include "search/cell_list.hpp"

namespace medcal {
namespace {

/// The chances that a bit is 0 and 1. Each is rounded by itself, since 1 − p would lose digits.
std::array<double, 2> both_chances(const Fraction& chance) {
  return {to_double(plus_times(Fraction(1), -1, chance)).value_or(0),
          to_double(chance).value_or(0)};
}

/// The same adder with the least m, and without carries that are constant or unread.
Chain plainest(const Chain& chain, int n, std::optional<bool> carry_in) {
  const Cell exact = exact_cell();
  const std::vector<Cell> built = built_stages(chain, n, carry_in);
  Chain plain{n, 1, {}};
  for (const Cell& stage : built) {
    const bool adds_exactly = carry_in ? stage == with_carry_in(exact, *carry_in) : stage == exact;
    plain.cells.push_back(adds_exactly ? exact : stage);
    carry_in = constant_carry_out(stage);
    // A constant carry of 1 that was put into an exact stage has to stay in the table.
    const std::size_t next = plain.cells.size();
    if (carry_in && next < built.size() && built[next] == with_carry_in(exact, true)) {
      CellTruths truths = truths_of(stage);
      truths.carry = 0xFF;
      plain.cells.back() = cell_of(truths);
      carry_in = true;
    }
  }
  for (; plain.m > 1 && plain.cells.back() == exact; --plain.m) plain.cells.pop_back();
  return plain;
}

/// m, once the metric and the width have passed their checks.
int approximate_bits_of(const SearchOptions& options) {
  const int n = options.n;
  check_search_metric(options.metric);
  check_range(n, 1, most_search_bits, "n", "the search");
  const int most = options.encoding == Encoding::twos_complement ? n - 1 : n;
  const std::string reason =
      most < n ? ", since a signed adder's top bit is exact" : ", which is n";
  if (most == 0) throw Error(code::bad_value, "must be at least 2" + reason, "n");
  const int m = options.m.value_or(most);
  if (m < 1 || m > most)
    throw Error(code::bad_value, "must be from 1 to " + std::to_string(most) + reason, "m");
  if (options.encoding == Encoding::carry_sign && m < n)
    throw Error(code::bad_value, R"(must be n for "carry-sign")", "m");
  return m;
}

/// Adds the point in its place, unless it is beaten, and takes out those that it beats.
void add_point(std::vector<FrontPoint>& front, FrontPoint point) {
  std::size_t place = front.size();
  while (place > 0 && is_below(point.area, front[place - 1].area)) --place;
  if (place > 0 && !gains_on(point.error, front[place - 1].error)) return;
  if (place > 0 && front[place - 1].area == point.area) --place;
  std::size_t end = place;
  while (end < front.size() && !gains_on(front[end].error, point.error)) ++end;
  const auto at = [&](std::size_t i) { return front.begin() + static_cast<std::ptrdiff_t>(i); };
  front.insert(front.erase(at(place), at(end)), std::move(point));
}

/// Turns the options into a problem in plain numbers, and the chains that are found into points.
class Searcher {
 public:
  Searcher(const SearchOptions& options, const SearchProgress& progress)
      : options_(options),
        progress_(progress),
        library_(options.gates),
        m_(approximate_bits_of(options)),
        trial_{Chain{options.n, 1, {exact_cell()}}, options.n, options.encoding, options.inputs},
        has_real_operands_(!has_independent_bits(options.inputs)) {
    const Model checked(trial_);
    chances_ = has_real_operands_ ? bit_chances(checked) : options.inputs;
    operand_notes_ = checked.notes();
    if (options.cells) list_.emplace(*options.cells);
    check_budget(options.budget);
  }

  Search run() {
    int reports = 0;
    int next_front = 0;
    const auto watch = [&](int rounds, const FoundFront& so_far) {
      // Scoring a front takes a while, so the gaps between the fronts grow. With real operands it
      // takes longer than the search, and waits for the end.
      if (reports++ < next_front) return progress_(rounds, total_rounds(), nullptr);
      next_front = has_real_operands_ ? std::numeric_limits<int>::max() : 2 * reports + m_;
      const Search search = scored(has_real_operands_ ? FoundFront() : so_far);
      return progress_(rounds, total_rounds(), &search);
    };
    FoundFront found = find_front(problem(), progress_ ? SearchWatcher(watch) : nullptr);
    if (has_real_operands_ && !list_) add_copying_chains(found.chains);
    return scored(found);
  }

 private:
  /// With real operands, the second half of the rounds stands for scoring the front.
  [[nodiscard]] int total_rounds() const { return has_real_operands_ ? 4 * m_ : 2 * m_; }

  /// Chains whose low bits copy one operand and carry the other. They do well on small signed
  /// values, whose upper bits all copy the sign, and the bits' chances cannot show that.
  void add_copying_chains(std::vector<FoundChain>& chains) const {
    CellTruths copy = truths_of(wires_);
    for (int operand = 0; operand < 2; ++operand, std::swap(copy.sum, copy.carry)) {
      std::vector<Halves> cells(m_, halves_of(full_adder));
      for (Halves& cell : cells) {
        cell = halves_of(copy);
        chains.push_back({0, 0, cells});
      }
    }
  }

  [[nodiscard]] std::array<Ticks, 3> upper_area() const {
    const int bits = options_.n - m_;
    const Cell exact = exact_cell();
    if (bits == 0) return {};
    if (list_) {
      const auto place = list_->find(exact);
      if (!place) {
        throw Error(code::bad_value,
                    "the bits from " + std::to_string(m_) +
                        R"( up add exactly, so the list needs a cost for "exact")",
                    "cells");
      }
      const Ticks area = bits * list_->choices()[*place].area;
      return {area, area, area};
    }
    CellCircuits& cells = library_.cells();
    const Ticks rest = (bits - 1) * cells.area(full_adder);
    return {rest + cells.area(truths_of(with_carry_in(exact, false))),
            rest + cells.area(truths_of(with_carry_in(exact, true))),
            rest + cells.area(full_adder)};
  }

  [[nodiscard]] SearchProblem problem() const {
    SearchProblem problem;
    problem.squared = options_.metric == Metric::mse;
    problem.carry_is_sign = options_.encoding == Encoding::carry_sign;
    for (int bit = 0; bit < m_; ++bit) {
      const auto a = both_chances(bit_chance(chances_.a, bit));
      const auto b = both_chances(bit_chance(chances_.b, bit));
      problem.chances.push_back({a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]});
    }
    problem.carry_in = both_chances(options_.inputs.carry_in);
    problem.choices = list_ ? list_->choices() : built_in_choices(library_.cells());
    problem.upper_area = upper_area();
    problem.memory_bytes = options_.memory_bytes;
    return problem;
  }

  [[nodiscard]] FrontPoint point_of(const FoundChain& found) {
    Chain chain{m_, 1, {}};
    for (const Halves halves : found.cells) {
      const Cell cell = cell_of(truths_of(halves));
      chain.cells.push_back(list_ ? (*options_.cells)[list_->find(cell).value()].cell : cell);
    }
    if (!list_) {
      chain = plainest(chain, options_.n, constant_carry_in(options_.inputs));
      if (options_.encoding == Encoding::carry_sign) {
        chain.cells.resize(m_, exact_cell());
        chain.m = m_;
      }
      for (Cell& cell : chain.cells) cell = with_its_name(cell);
    }
    FrontPoint point{{}, std::nullopt, {}, {chain, options_.n, options_.encoding}};
    if (!has_real_operands_) point.design.inputs = options_.inputs;
    trial_.adder = chain;
    Analysis analysis(trial_);
    point.error = analyze(analysis, {options_.metric})[options_.metric];
    if (list_) {
      point.area = list_->cost(chain, options_.n).value();
    } else {
      const Model& model = analysis.model();
      const Cost cost = cost_of(gates_of(model, library_), model, library_);
      point.area = cost.area;
      point.delay = cost.delay;
    }
    return point;
  }

  /// AMA5 ignores its carry-in, but is known by its table of eight rows.
  [[nodiscard]] const Cell& with_its_name(const Cell& cell) const {
    return cell.is_half_adder() && truths_of(cell) == truths_of(wires_) ? wires_ : cell;
  }

  [[nodiscard]] Search scored(const FoundFront& found) {
    std::vector<FrontPoint> front;
    int reported = 0;
    for (std::size_t i = 0; i < found.chains.size(); ++i) {
      add_point(front, point_of(found.chains[i]));
      if (!progress_ || !has_real_operands_ || found.end != SearchEnd::proved) continue;
      const int done = 2 * m_ + static_cast<int>(2 * m_ * i / found.chains.size());
      std::optional<Search> so_far;
      if (std::exchange(reported, done) != done) so_far = finished(front, SearchEnd::stopped);
      if (!progress_(done, total_rounds(), so_far ? &*so_far : nullptr))
        return finished(std::move(front), SearchEnd::stopped);
    }
    if (progress_ && found.end == SearchEnd::proved)
      progress_(total_rounds(), total_rounds(), nullptr);
    return finished(std::move(front), found.end);
  }

  [[nodiscard]] Search finished(std::vector<FrontPoint> front, SearchEnd end) const {
    const bool has_all_cells = list_ || library_.cells().is_proved();
    const bool optimal = end == SearchEnd::proved && has_all_cells && !has_real_operands_;
    Search search{options_.metric, optimal, notes(end, has_all_cells), std::move(front)};
    apply_budget(search, options_.budget, end == SearchEnd::proved);
    return search;
  }

  [[nodiscard]] std::vector<std::string> notes(SearchEnd end, bool has_all_cells) const {
    const std::size_t count = list_ ? list_->choices().size() : 0;
    const std::string chains =
        "chain of " +
        (list_ ? "the " + with_commas(count) + (count == 1 ? " listed cell" : " listed cells")
               : "the full adder and the one-bit cells that are cheaper") +
        (m_ < options_.n ? ", with exact bits from bit " + std::to_string(m_) + " up," : "");
    const std::string no_proof =
        ", so these are the best chains so far, and better ones may exist.";
    std::vector<std::string> notes;
    if (end == SearchEnd::stopped) {
      notes.push_back("The search was stopped" + no_proof);
    } else if (end == SearchEnd::out_of_memory) {
      notes.push_back("The search reached its memory limit" + no_proof);
    } else if (!has_all_cells) {
      notes.push_back(
          "These gates make too many circuits below the full adder's area to try them all" +
          no_proof);
    } else if (!has_real_operands_) {
      notes.push_back("Proved: no " + chains + " beats a point of this front.");
    }
    if (has_real_operands_) {
      notes.emplace_back(
          "The search stood in for the real operands with their bits' chances, so this is no "
          "proof, and better chains may exist. The errors are exact for the real operands.");
    }
    notes.insert(notes.end(), operand_notes_.begin(), operand_notes_.end());
    notes.push_back(list_ ? "Area is the sum of the listed costs, in their own unit."
                          : estimate_note(library_.name()));
    return notes;
  }

  const SearchOptions& options_;
  const SearchProgress& progress_;
  GateLibrary library_;
  int m_;
  /// Holds the operands once, for each chain that is scored.
  Design trial_;
  bool has_real_operands_;
  Inputs chances_;
  std::vector<std::string> operand_notes_;
  std::optional<CellList> list_;
  Cell wires_ = named_cell("AMA5");
};

}  // namespace

void check_search_metric(Metric metric) {
  if (metric != Metric::med && metric != Metric::mse)
    throw Error(code::bad_value, R"(the search takes "med" or "mse")", "metric");
}

Search best_front(const SearchOptions& options, const SearchProgress& progress) {
  return Searcher(options, progress).run();
}

}  // namespace medcal
