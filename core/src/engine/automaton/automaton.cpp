#include "engine/automaton/automaton.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include "engine/automaton/chain_automaton.hpp"
#include "engine/automaton/circuit_automaton.hpp"
#include "medcal/work_limit.hpp"
#include "model/adder_circuits.hpp"
#include "model/facts.hpp"

namespace medcal {

std::unique_ptr<Automaton> make_automaton(const Design& design, Extent extent) {
  if (std::holds_alternative<Chain>(design.adder)) return chain_automaton(design, extent);
  const auto m = approximate_bits(design.adder);
  if (extent == Extent::error_only && m && *m < width(design)) {
    // Below an exact upper part, either encoding has the errors of the unsigned lower part.
    return circuit_automaton(family_circuit(std::get<Family>(design.adder), *m), design.inputs,
                             false);
  }
  return circuit_automaton(*design_circuit(design), design.inputs,
                           design.encoding == Encoding::twos_complement);
}

const std::vector<MergedEdge>& EdgeMerger::operator()(const Layer& layer) {
  if (layer.revision == revision_) return merged_;
  revision_ = layer.revision;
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
