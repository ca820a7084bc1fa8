#include "engine/fold/relative.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "medcal/work_limit.hpp"

// 1/s = ∫ t·e^(−t·s) du with t = e^u, and e^(−t·s) is a product over the digits of s. So each node
// t of the trapezoid rule is one pass over the automaton. The nodes are t = 2^(i/3): the rule's
// relative error is then below 1e-16, and all the factors e^(−t·2^j) come from one table.
namespace medcal {
namespace {

constexpr int nodes_per_octave = 3;
/// The nodes run from 2^−44 / (largest sum) to 2^6; the ends cut off less than 1e-13.
constexpr int octaves_below = 44;
constexpr int octaves_above = 6;
/// Nodes that share a pass, in loops that the compiler turns into vector instructions.
constexpr int lanes = 16;
using Lanes = std::array<double, lanes>;

/// Sums over parallel edges with the same exact digit, for chance p, digit d and R = 2^width.
struct Arc {
  int from;
  int to;
  int exact;
  double chance = 0;      // Σ p
  double zero = 0;        // Σ p where d = 0
  double positive = 0;    // Σ p where d > 0
  double negative = 0;    // Σ p where d < 0
  double excess = 0;      // Σ p·(|d| − 1) where d ≠ 0
  double room_below = 0;  // Σ p·(R − 1 + d)
  double room_above = 0;  // Σ p·(R − 1 − d)
};

struct Stage {
  int position;
  int width;
  int states_after;
  std::shared_ptr<const std::vector<Arc>> arcs;
};

std::vector<double> chances_of(const Weights& weights) {
  Integer total = 0;
  for (const Integer& weight : weights.of_input) total += weight;
  // Both may be too long for a double, while their ratio is not.
  const unsigned dropped = total.is_zero() ? 0 : std::max<unsigned>(msb(total), 1000) - 1000;
  const auto scaled = [dropped](const Integer& number) {
    return (number >> dropped).convert_to<double>();
  };
  std::vector<double> chances;
  chances.reserve(weights.of_input.size());
  for (const Integer& weight : weights.of_input) chances.push_back(scaled(weight) / scaled(total));
  return chances;
}

std::vector<Arc> arcs_of(const Layer& layer) {
  WorkLimit::spend(100 * static_cast<std::int64_t>(layer.edges.size()));
  const std::vector<double> chances = chances_of(*layer.weights);
  const double even_chance = std::ldexp(1.0, -layer.weights->bits);
  const int largest = (1 << layer.width) - 1;
  const auto key = [](const auto& edge) {
    return std::tuple<int, int, int>(edge.from, edge.to, edge.exact);
  };
  std::vector<Edge> edges(layer.edges.begin(), layer.edges.end());
  std::stable_sort(edges.begin(), edges.end(),
                   [&](const Edge& x, const Edge& y) { return key(x) < key(y); });
  std::vector<Arc> arcs;
  for (const Edge& edge : edges) {
    if (arcs.empty() || key(arcs.back()) != key(edge))
      arcs.push_back({edge.from, edge.to, edge.exact});
    Arc& arc = arcs.back();
    const double p = chances.empty() ? even_chance : chances[edge.input];
    arc.chance += p;
    (edge.digit == 0 ? arc.zero : edge.digit > 0 ? arc.positive : arc.negative) += p;
    arc.excess += p * std::max(std::abs(edge.digit) - 1, 0);
    arc.room_below += p * (largest + edge.digit);
    arc.room_above += p * (largest - edge.digit);
  }
  return arcs;
}

/// For the error e so far at position j: Σ|e|, Σ(2^j + e) and Σ(2^j − e). Each step adds only
/// terms that are not negative, so nothing cancels.
struct Sums {
  Lanes magnitude{};
  Lanes below{};
  Lanes above{};
  bool reached = false;
};

void add_arc(const Arc arc, const Lanes& factor, const Sums& from, Sums& to) {
  // A state that is not reached yet still holds the sums of an earlier stage.
  const auto so_far = [is_new = !to.reached](double sum) { return is_new ? 0 : sum; };
  for (int i = 0; i < lanes; ++i) {
    const double below = from.below[i] * factor[i];
    const double above = from.above[i] * factor[i];
    const double unit = (below + above) / 2;
    to.magnitude[i] =
        so_far(to.magnitude[i]) + (arc.zero * from.magnitude[i] * factor[i] + arc.excess * unit +
                                   arc.positive * below + arc.negative * above);
    to.below[i] = so_far(to.below[i]) + (arc.room_below * unit + arc.chance * below);
    to.above[i] = so_far(to.above[i]) + (arc.room_above * unit + arc.chance * above);
  }
  to.reached = true;
}

class RelativeFold {
 public:
  explicit RelativeFold(Automaton& automaton)
      : signed_result_(automaton.signed_result),
        lowest_octave_(-automaton.result_bits - octaves_below),
        nodes_((octaves_above - lowest_octave_) * nodes_per_octave) {
    PatternWatch watch;
    for (int index = 0; index < automaton.layers; ++index) {
      const Layer& layer = automaton.layer(index);
      const bool repeats = !watch.is_new(layer);
      stages_.push_back({layer.position, layer.width, layer.states_after,
                         repeats ? stages_.back().arcs
                                 : std::make_shared<const std::vector<Arc>>(arcs_of(layer))});
    }
    decay_.resize(nodes_ + lanes + automaton.result_bits * nodes_per_octave);
    for (std::size_t i = 0; i < decay_.size(); ++i)
      decay_[i] = std::exp(-node(static_cast<int>(i)));
  }

  /// The chance that the exact sum is not 0.
  [[nodiscard]] double chance_of_nonzero_sum() const {
    std::vector<std::array<double, 2>> before{{1, 0}};
    for (const Stage& stage : stages_) {
      std::vector<std::array<double, 2>> after(stage.states_after);
      for (const Arc& arc : *stage.arcs) {
        after[arc.to][arc.exact != 0 ? 1 : 0] += arc.chance * before[arc.from][0];
        after[arc.to][1] += arc.chance * before[arc.from][1];
      }
      before = std::move(after);
    }
    return before[0][1];
  }

  /// Σ chance·|error| / |sum| over the inputs whose sum is not 0.
  double integral() {
    double total = 0;
    for (int first = 0; first < nodes_; first += lanes) {
      const Lanes positive = pass(first, false);
      const Lanes negative = signed_result_ ? pass(first, true) : Lanes{};
      for (int i = 0; i < lanes; ++i)
        total += node(first + i) * (positive[i] + negative[i] * decay_[first + i]);
    }
    return total * std::log(2.0) / nodes_per_octave;
  }

 private:
  [[nodiscard]] double node(int index) const {
    return std::ldexp(std::exp2(static_cast<double>(index % nodes_per_octave) / nodes_per_octave),
                      lowest_octave_ + index / nodes_per_octave);
  }

  /// Sets e^(−t·digit·2^position) for each digit of the stage.
  void set_factors(const Stage& stage, int first_node) {
    factors_.resize(std::size_t{1} << stage.width);
    factors_[0].fill(1);
    for (int bit = 0; bit < stage.width; ++bit) {
      const double* decay = &decay_[first_node + (stage.position + bit) * nodes_per_octave];
      for (int digit = 0; digit < 1 << bit; ++digit) {
        // A factor this small counts for nothing, and would only lead to slow subnormal numbers.
        for (int i = 0; i < lanes; ++i)
          factors_[digit + (1 << bit)][i] = decay[i] < 1e-30 ? 0 : factors_[digit][i] * decay[i];
      }
    }
  }

  /// Σ chance·|error|·e^(−t·s) over the positive sums s. With `negative` it is over the negative
  /// ones, and s is their digits inverted, which is |sum| − 1. Each state has a twin for paths
  /// on which s is still 0.
  Lanes pass(int first_node, bool negative) {
    before_.assign(2, Sums{});
    Sums& start = before_[negative ? 1 : 0];
    start.below.fill(1);
    start.above.fill(1);
    start.reached = true;
    for (const Stage& stage : stages_) {
      WorkLimit::spend(std::int64_t{4} * lanes * static_cast<std::int64_t>(stage.arcs->size()));
      set_factors(stage, first_node);
      const bool is_sign = signed_result_ && &stage == &stages_.back();
      const int inversion = negative ? (1 << stage.width) - 1 : 0;
      after_.resize(2 * static_cast<std::size_t>(stage.states_after));
      for (Sums& sums : after_) sums.reached = false;
      for (const Arc& arc : *stage.arcs) {
        const int digit = arc.exact ^ inversion;
        if (is_sign && digit != 0) continue;
        for (int nonzero = 0; nonzero < 2; ++nonzero) {
          const Sums& from = before_[2 * arc.from + nonzero];
          if (from.reached)
            add_arc(arc, factors_[digit], from, after_[2 * arc.to + (digit != 0 ? 1 : nonzero)]);
        }
      }
      before_.swap(after_);
    }
    return before_[1].reached ? before_[1].magnitude : Lanes{};
  }

  bool signed_result_;
  int lowest_octave_;
  int nodes_;
  std::vector<Stage> stages_;
  /// e^(−t) for each node, and on past the last one.
  std::vector<double> decay_;
  std::vector<Lanes> factors_;
  std::vector<Sums> before_;
  std::vector<Sums> after_;
};

}  // namespace

RelativeSums relative_sums(Automaton& automaton) {
  RelativeFold fold(automaton);
  const double chance = fold.chance_of_nonzero_sum();
  return {chance == 0 ? 0 : fold.integral(), chance};
}

}  // namespace medcal
