#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace medcal {

/// A store of reduced, ordered binary decision diagrams with complement edges.
/// It never frees a node: it lives for one analysis, and throws Error at its caps.
class Diagram {
 public:
  /// A function: a node's index times two, plus one if it is complemented.
  using Ref = std::uint32_t;
  static constexpr Ref zero = 0;
  static constexpr Ref one = 1;
  static Ref negation(Ref f) { return f ^ 1; }

  explicit Diagram(std::size_t expected_nodes);

  /// Level 0 is at the root.
  Ref variable(std::uint32_t level) { return make(level, zero, one); }
  Ref conjunction(Ref f, Ref g);
  Ref parity(Ref f, Ref g);
  /// f ∧ ¬g and f ∧ g, in one pass.
  std::array<Ref, 2> split(Ref f, Ref g);

  /// f with the variable at `level` set. No variable of f may lie above that level.
  [[nodiscard]] Ref cofactor(Ref f, std::uint32_t level, unsigned value) const {
    const Node& node = nodes_[f >> 1];
    if (node.level != level) return f;
    return (value != 0 ? node.high : node.low) ^ (f & 1);
  }

  /// The level of f's first variable; beyond all others for a constant.
  [[nodiscard]] std::uint32_t top_level(Ref f) const { return nodes_[f >> 1].level; }

 private:
  /// `low` is never complemented, which makes the form canonical.
  struct Node {
    std::uint32_t level;
    Ref low;
    Ref high;
  };
  /// A conjunction is stored with f < g, a parity with f > g, and a split with f's top bit set.
  struct Memo {
    Ref f = zero;
    Ref g = zero;
    std::array<Ref, 2> results{};
  };

  template <Ref (Diagram::*Operation)(Ref, Ref)>
  Ref expand(Ref f, Ref g);
  std::array<Ref, 2> expand_split(Ref f, Ref g);
  Ref make(std::uint32_t level, Ref low, Ref high);
  std::uint32_t& slot(const Node& node);
  Memo& memo(Ref f, Ref g);
  void resize_tables(std::size_t slots);
  void charge_steps();

  std::vector<Node> nodes_;
  /// Node indices by open addressing; 0 marks a free slot.
  std::vector<std::uint32_t> unique_;
  /// Forgets an entry whenever another needs its place.
  std::vector<Memo> memos_;
  std::uint32_t steps_ = 0;
};

/// The refusal of a circuit that passes a cap, which `cap` names.
[[noreturn]] void refuse_too_complex(std::uint32_t limit, const char* cap);

}  // namespace medcal
