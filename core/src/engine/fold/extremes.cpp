#include "engine/fold/extremes.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/number/bits.hpp"

namespace medcal {
namespace {

/// Keeps one edge between each two states: the one whose digit goes furthest in `direction`.
std::vector<Edge> furthest_edges(const Layer& layer, int direction) {
  std::vector<Edge> edges;
  if (layer.width <= 1) return {layer.edges.begin(), layer.edges.end()};
  std::vector<const Edge*> best(static_cast<std::size_t>(layer.states_before) * layer.states_after);
  for (const Edge& edge : layer.edges) {
    const Edge*& kept = best[edge.from * layer.states_after + edge.to];
    if (kept == nullptr || direction * edge.digit > direction * kept->digit) kept = &edge;
  }
  for (const Edge* edge : best) {
    if (edge != nullptr) edges.push_back(*edge);
  }
  return edges;
}

/// For one layer, the edge by which each state got its extreme.
struct BackPointers {
  int position;
  int width;
  std::vector<Edge> into;
};

}  // namespace

Extreme extreme_error(Automaton& automaton, int direction) {
  std::vector<std::optional<Integer>> before{Integer(0)};
  std::vector<BackPointers> trail;
  std::vector<Edge> edges;
  PatternWatch watch;
  for (int index = 0; index < automaton.layers; ++index) {
    const Layer& layer = automaton.layer(index);
    if (watch.is_new(layer)) edges = furthest_edges(layer, direction);
    spend_on_integers(automaton, edges.size());
    const Integer unit = direction * power_of_two(layer.position);
    std::vector<std::optional<Integer>> after(layer.states_after);
    trail.push_back({layer.position, layer.width, std::vector<Edge>(layer.states_after)});
    for (const Edge& edge : edges) {
      if (!before[edge.from]) continue;
      Integer reach = *before[edge.from] + unit * edge.digit;
      if (after[edge.to] && *after[edge.to] >= reach) continue;
      after[edge.to] = std::move(reach);
      trail.back().into[edge.to] = edge;
    }
    before = std::move(after);
  }

  Extreme extreme{direction * before[0].value(), 0, 0};
  int state = 0;
  for (; !trail.empty(); trail.pop_back()) {
    const BackPointers& step = trail.back();
    const Edge& edge = step.into[state];
    if (step.width == 0) {
      extreme.carry_in = edge.input != 0;
    } else {
      extreme.a |= Integer(edge.input >> step.width) << step.position;
      extreme.b |= Integer(edge.input & ((1 << step.width) - 1)) << step.position;
    }
    state = edge.from;
  }
  return extreme;
}

}  // namespace medcal
