#include "engine/fold/counts.hpp"

#include <algorithm>
#include <utility>

#include "base/number/bits.hpp"
#include "engine/fold/comparison.hpp"

namespace medcal {
namespace {

/// Counts for each state between two layers: of the errors that lead to it from the start, or of
/// those that follow on the way to the end.
using Front = std::vector<Counts>;

enum class Direction { up, down };

std::size_t longest(const Front& front) {
  std::size_t size = 0;
  for (const Counts& counts : front) size = std::max(size, counts.size());
  return size;
}

std::size_t total_size(const Front& front) {
  std::size_t size = 0;
  for (const Counts& counts : front) size += counts.size();
  return size;
}

/// Moves fronts across layers, and leaves out the states that no input reaches.
class Mover {
 public:
  explicit Mover(Automaton& automaton) : automaton_(automaton), reached_{{true}} {
    PatternWatch watch;
    for (int index = 0; index < automaton.layers; ++index) {
      const Layer& layer = automaton.layer(index);
      const bool settled = !watch.is_new(layer) && reached_[index] == reached_[index - 1];
      std::vector<bool> after = settled ? reached_[index] : std::vector<bool>(layer.states_after);
      for (const Edge& edge : settled ? std::span<const Edge>() : layer.edges) {
        if (reached_[index][edge.from]) after[edge.to] = true;
      }
      reached_.push_back(std::move(after));
    }
  }

  /// The front on the other side of a layer. It stops early once a state has more than `cap`.
  Front across(int index, const Front& front, Direction direction, std::size_t cap) {
    const Layer& layer = automaton_.layer(index);
    const bool up = direction == Direction::up;
    Front moved(up ? layer.states_after : layer.states_before);
    for (const MergedEdge& edge : merge_(layer)) {
      if (!reached_[index][edge.from]) continue;
      const Counts& source = front[up ? edge.from : edge.to];
      Counts& target = moved[up ? edge.to : edge.from];
      spend_on_integers(automaton_, 4 * source.size());
      const Integer added = shifted_up(edge.digit, layer.position);
      for (const auto& [error, weight] : source) target[error + added] += weight * edge.weight;
      if (target.size() > cap) break;
    }
    return moved;
  }

 private:
  Automaton& automaton_;
  std::vector<std::vector<bool>> reached_;
  EdgeMerger merge_;
};

/// The most pairs of a lower and an upper error that one path can join across the layers between.
std::uint64_t most_pairs(Automaton& automaton, const Front& lower, int first, const Front& upper,
                         int last) {
  std::vector<std::uint64_t> before;
  for (const Counts& counts : lower) before.push_back(counts.size());
  EdgeMerger merge;
  for (int index = first; index < last; ++index) {
    const Layer& layer = automaton.layer(index);
    std::vector<std::uint64_t> after(layer.states_after);
    const auto cross = [&](const auto& edges) {
      for (const auto& edge : edges) after[edge.to] = std::max(after[edge.to], before[edge.from]);
    };
    if (layer.width > 1) {
      cross(merge(layer));
    } else {
      cross(layer.edges);
    }
    before = std::move(after);
  }
  std::uint64_t most = 0;
  for (std::size_t state = 0; state < upper.size(); ++state)
    most = std::max(most, before[state] * upper[state].size());
  return most;
}

Front single_state() { return {Counts{{0, 1}}}; }

}  // namespace

// The fronts come from both ends, and the smaller one moves. A lower error lies within ±2^j and
// an upper one is a multiple of 2^j, so no more than two pairs along a path have the same sum.
// More than 2·cap pairs therefore prove too many errors, long before either front is large.
std::optional<Counts> count_errors(Automaton& automaton, std::size_t cap) {
  Mover mover(automaton);
  std::uint64_t next_check = 2 * cap;
  Front lower = single_state();
  Front upper = single_state();
  for (int first = 0, last = automaton.layers; first < last;) {
    if (total_size(lower) < total_size(upper)) {
      lower = mover.across(first++, lower, Direction::up, cap);
    } else {
      upper = mover.across(--last, upper, Direction::down, cap);
    }
    if (std::max(longest(lower), longest(upper)) > cap) return std::nullopt;
    const std::uint64_t pairs = std::uint64_t{longest(lower)} * longest(upper);
    if (pairs <= next_check && first < last) continue;
    if (most_pairs(automaton, lower, first, upper, last) > 2 * cap) return std::nullopt;
    next_check = pairs + pairs / 4;
  }
  Counts counts;
  for (std::size_t state = 0; state < lower.size(); ++state) {
    spend_on_integers(automaton, 4 * lower[state].size() * upper[state].size());
    for (const auto& [low_error, low_weight] : lower[state]) {
      for (const auto& [high_error, high_weight] : upper[state])
        counts[low_error + high_error] += low_weight * high_weight;
    }
    if (counts.size() > cap) return std::nullopt;
  }
  return counts;
}

// Above the shift only a few errors are possible. Below it only the sign matters: a negative
// lower error takes the sum just under the upper one, which is a multiple of 2^position.
Counts count_bins(Automaton& automaton, int shift) {
  Mover mover(automaton);
  Front upper = single_state();
  int cut = automaton.layers;
  do {
    upper = mover.across(--cut, upper, Direction::down, std::numeric_limits<std::size_t>::max());
  } while (automaton.layer(cut).position > shift);

  const auto lower = weights_by_borrow(automaton, cut, 1, 0);
  Counts bins;
  for (std::size_t state = 0; state < upper.size(); ++state) {
    // The long weights are multiplied once for each bin, and not for each error in it.
    std::array<Counts, 2> by_borrow;
    for (const auto& [error, weight] : upper[state]) {
      for (int borrow = 0; borrow < 2; ++borrow)
        by_borrow[borrow][shifted_down(error - borrow, shift)] += weight;
    }
    for (int borrow = 0; borrow < 2; ++borrow) {
      if (lower[state][borrow].is_zero()) continue;
      for (const auto& [bin, weight] : by_borrow[borrow])
        bins[bin] += weight * lower[state][borrow];
    }
  }
  return bins;
}

}  // namespace medcal
