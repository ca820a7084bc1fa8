#include "cost/windows.hpp"

#include "base/stable_sort.hpp"
#include "medcal/work_limit.hpp"

namespace medcal {
namespace {

constexpr std::size_t most_cuts_of_a_net = 12;
/// More than this come only from gates that are there many times over. A later pass finds the rest.
constexpr std::size_t most_members = 20;

/// Adds the leaves of `more`, and says whether they fit.
bool join_leaves(Leaves& leaves, const Leaves& more) {
  for (Net leaf : more) {
    for (Net& place : leaves) {
      if (leaf == place) leaf = 0;
      if (leaf > place) std::swap(leaf, place);
    }
    if (leaf != 0) return false;
  }
  return true;
}

/// The cut's function of `leaves`, which include its own.
Truth truth_over(const Cut& cut, const Leaves& leaves) {
  if (cut.leaves == leaves) return cut.truth;
  Truth truth = 0;
  for (unsigned row = 0; row < 8; ++row) {
    unsigned own_row = 0;
    for (unsigned place = 0, own = 0; place < 3; ++place) {
      if (leaves[place] == cut.leaves[own]) own_row |= (row >> place & 1) << own++;
    }
    truth |= (cut.truth >> own_row & 1) << row;
  }
  return truth;
}

bool has_lower_leaves(const Cut& x, const Cut& y) {
  for (int place = 0; place < 3; ++place) {
    if (x.leaves[place] != y.leaves[place]) return x.leaves[place] < y.leaves[place];
  }
  return x.net < y.net;
}

/// The cuts of every net, net by net.
class CutFinder {
 public:
  explicit CutFinder(const MappedCircuit& circuit) {
    for (Net net = 0; net < circuit.gates.size(); ++net) {
      const MappedGate& gate = circuit.gates[net];
      starts_.push_back(cuts.size());
      if (net < 2) {
        cuts.push_back({{}, net, free_truths[net]});
      } else if (gate.type != GateType::inv) {
        cuts.push_back({{net, 0, 0}, net, free_truths[2]});
      }
      if (net >= circuit.first_gate()) choose(gate, 0, {});
    }
  }

  std::vector<Cut> cuts;

 private:
  /// Tries each cut for the gate's pins from this one on.
  void choose(const MappedGate& gate, int pin, const Leaves& leaves) {
    if (pin == pin_count(gate.type)) return add(gate, leaves);
    for (std::size_t i = starts_[gate.pins[pin]]; i < starts_[gate.pins[pin] + 1]; ++i) {
      Leaves more = leaves;
      chosen_[pin] = i;
      if (join_leaves(more, cuts[i].leaves)) choose(gate, pin + 1, more);
    }
  }

  void add(const MappedGate& gate, const Leaves& leaves) {
    if (cuts.size() - starts_.back() >= most_cuts_of_a_net) return;
    for (std::size_t i = starts_.back(); i < cuts.size(); ++i) {
      if (cuts[i].leaves == leaves) return;
    }
    std::array<Truth, 3> pins{};
    for (int pin = 0; pin < pin_count(gate.type); ++pin)
      pins[pin] = truth_over(cuts[chosen_[pin]], leaves);
    const auto net = static_cast<Net>(starts_.size() - 1);
    cuts.push_back({leaves, net, gate_output(gate.type, pins[0], pins[1], pins[2])});
  }

  std::vector<std::size_t> starts_;
  std::array<std::size_t, 3> chosen_{};
};

}  // namespace

Windows::Windows(const MappedCircuit& circuit) {
  WorkLimit::spend(2000 * static_cast<std::int64_t>(circuit.gates.size()));
  cuts_ = CutFinder(circuit).cuts;
  std::erase_if(cuts_, [](const Cut& cut) { return cut.net < 2 || cut.net == cut.leaves[0]; });
  sort_stably(cuts_, has_lower_leaves);
}

bool Windows::next() {
  if (next_ == cuts_.size()) return false;
  const Leaves leaves = cuts_[next_].leaves;
  members_.clear();
  for (; next_ < cuts_.size() && cuts_[next_].leaves == leaves; ++next_) {
    if (members_.size() < most_members) members_.push_back(cuts_[next_]);
  }
  own_members_ = members_.size();
  const unsigned all = leaves[2] != 0 ? 7 : leaves[1] != 0 ? 3 : 1;
  for (unsigned subset = 1; subset < all; ++subset) {
    Cut part{};
    for (int place = 0, count = 0; place < 3; ++place) {
      if ((subset >> place & 1) != 0) part.leaves[count++] = leaves[place];
    }
    for (auto cut = std::lower_bound(cuts_.begin(), cuts_.end(), part, has_lower_leaves);
         cut != cuts_.end() && cut->leaves == part.leaves && members_.size() < most_members;
         ++cut) {
      const auto is_same = [&](const Cut& member) { return member.net == cut->net; };
      if (std::none_of(members_.begin(), members_.end(), is_same))
        members_.push_back({leaves, cut->net, truth_over(*cut, leaves)});
    }
  }
  return true;
}

}  // namespace medcal
