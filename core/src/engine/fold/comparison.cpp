#include "engine/fold/comparison.hpp"

#include "base/number/bits.hpp"
#include "medcal/work_limit.hpp"

namespace medcal {
namespace {

constexpr int borrows = 3;

unsigned digit_of(const Integer& number, const Layer& layer) {
  unsigned digit = 0;
  for (int i = 0; i < layer.width; ++i)
    digit |= (bit_test(number, layer.position + i) ? 1U : 0U) << i;
  return digit;
}

}  // namespace

std::vector<std::array<Integer, 3>> weights_by_borrow(Automaton& automaton, int layers,
                                                      int direction, const Integer& threshold) {
  std::vector<std::array<Integer, borrows>> before{{1, 0, 0}};
  EdgeMerger merge;
  for (int index = 0; index < layers; ++index) {
    const Layer& layer = automaton.layer(index);
    const int subtracted = static_cast<int>(digit_of(threshold, layer));
    const std::vector<MergedEdge>& edges = merge(layer);
    WorkLimit::spend(30 * static_cast<std::int64_t>(edges.size()));
    std::vector<std::array<Integer, borrows>> after(layer.states_after);
    // The short weights of parallel edges are summed first, to multiply each long number once.
    for (std::size_t first = 0, last = 0; first < edges.size(); first = last) {
      const int from = edges[first].from;
      const int to = edges[first].to;
      std::array<std::array<Integer, borrows>, borrows> flows;
      for (; last < edges.size() && edges[last].from == from && edges[last].to == to; ++last) {
        for (int borrow = 0; borrow < borrows; ++borrow) {
          const int difference = direction * edges[last].digit - subtracted - borrow;
          flows[borrow][-(difference >> layer.width)] += edges[last].weight;
        }
      }
      spend_on_integers(automaton, borrows);
      for (int borrow = 0; borrow < borrows; ++borrow) {
        for (int next = 0; next < borrows; ++next) {
          if (!flows[borrow][next].is_zero())
            after[to][next] += flows[borrow][next] * before[from][borrow];
        }
      }
    }
    before = std::move(after);
  }
  return before;
}

Integer weight_at_least(Automaton& automaton, int direction, const Integer& threshold) {
  if (bit_length(threshold) > automaton.result_bits) return 0;
  return weights_by_borrow(automaton, automaton.layers, direction, threshold)[0][0];
}

}  // namespace medcal
