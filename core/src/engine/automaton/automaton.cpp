#include "engine/automaton/automaton.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include "medcal/work_limit.hpp"

namespace medcal {

const std::vector<MergedEdge>& EdgeMerger::operator()(const Layer& layer) {
  if (!watch_.is_new(layer)) return merged_;
  merged_.clear();
  std::unordered_map<std::uint64_t, std::size_t> places;
  for (const Edge& edge : layer.edges) {
    const std::uint64_t key = std::uint64_t{static_cast<std::uint16_t>(edge.digit)} << 32 |
                              std::uint64_t{edge.from} << 16 | edge.to;
    const auto [place, is_new] = places.try_emplace(key, merged_.size());
    if (is_new) merged_.push_back({edge.from, edge.to, edge.digit, 0});
    merged_[place->second].weight += (*layer.weights)[edge.input];
  }
  std::sort(merged_.begin(), merged_.end(), [](const MergedEdge& x, const MergedEdge& y) {
    return std::tie(x.from, x.to, x.digit) < std::tie(y.from, y.to, y.digit);
  });
  WorkLimit::spend(20 * static_cast<std::int64_t>(layer.edges.size()));
  return merged_;
}

void spend_on_integers(const Automaton& automaton, std::size_t operations) {
  const std::int64_t words = (automaton.weight_bits + automaton.result_bits) / 64;
  WorkLimit::spend(static_cast<std::int64_t>(operations) *
                   (40 + words * (1 + automaton.most_layer_weight_bits / 32)));
}

}  // namespace medcal
