#include "model/logic/diagram.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/text/words.hpp"
#include "medcal/error.hpp"
#include "medcal/limits.hpp"
#include "medcal/work_limit.hpp"

namespace medcal {
namespace {

constexpr std::uint32_t steps_per_charge = 1 << 14;
constexpr std::size_t most_memos = 1 << 21;

std::uint32_t hash(std::uint64_t x, std::uint64_t y) {
  return static_cast<std::uint32_t>((x * 0x9E3779B97F4A7C15 + y * 0xC2B2AE3D27D4EB4F) >> 36);
}

}  // namespace

void refuse_too_complex(std::uint32_t limit, const char* cap) {
  throw Error(code::too_complex,
              "this circuit is past the limit of " + with_commas(limit) + " " + cap +
                  ", so it has no exact answer here",
              "adder")
      .with_remedy(remedy::simulate,
                   "estimate it by Monte Carlo simulation (simulate --samples N)");
}

Diagram::Diagram(std::size_t expected_nodes) {
  std::size_t slots = 256;
  while (slots < 2 * std::min<std::size_t>(expected_nodes, 1 << 18)) slots *= 2;
  nodes_.push_back({std::numeric_limits<std::uint32_t>::max(), zero, zero});
  resize_tables(slots);
}

Diagram::Ref Diagram::conjunction(Ref f, Ref g) {
  if (f > g) std::swap(f, g);
  if (f == zero || f == negation(g)) return zero;
  if (f == one || f == g) return g;
  return expand<&Diagram::conjunction>(f, g);
}

Diagram::Ref Diagram::parity(Ref f, Ref g) {
  const Ref complement = (f ^ g) & 1;
  f &= ~1U;
  g &= ~1U;
  if (f < g) std::swap(f, g);
  if (f == g) return complement;
  if (g == zero) return f ^ complement;
  return expand<&Diagram::parity>(f, g) ^ complement;
}

template <Diagram::Ref (Diagram::*Operation)(Diagram::Ref, Diagram::Ref)>
Diagram::Ref Diagram::expand(Ref f, Ref g) {
  if (const Memo& known = memo(f, g); known.f == f && known.g == g) return known.results[0];
  if (++steps_ % steps_per_charge == 0) charge_steps();
  const std::uint32_t level = std::min(top_level(f), top_level(g));
  const Ref f_high = cofactor(f, level, 1);
  const Ref g_high = cofactor(g, level, 1);
  const Ref low = (this->*Operation)(cofactor(f, level, 0), cofactor(g, level, 0));
  const Ref high = (this->*Operation)(f_high, g_high);
  const Ref result = make(level, low, high);
  memo(f, g) = {f, g, {result, zero}};
  return result;
}

std::array<Diagram::Ref, 2> Diagram::split(Ref f, Ref g) {
  const Ref plain = g & ~1U;
  std::array<Ref, 2> parts{f, zero};
  if (f == one) {
    parts = {negation(plain), plain};
  } else if (f == plain) {
    parts = {zero, f};
  } else if (f != zero && plain != zero && f != negation(plain)) {
    parts = expand_split(f, plain);
  }
  return g == plain ? parts : std::array{parts[1], parts[0]};
}

std::array<Diagram::Ref, 2> Diagram::expand_split(Ref f, Ref g) {
  const Ref key = f | 1U << 31;
  if (const Memo& known = memo(key, g); known.f == key && known.g == g) return known.results;
  if (++steps_ % steps_per_charge == 0) charge_steps();
  const std::uint32_t level = std::min(top_level(f), top_level(g));
  const std::array<Ref, 2> of_f{cofactor(f, level, 0), cofactor(f, level, 1)};
  const Ref g_high = cofactor(g, level, 1);
  const std::array<Ref, 2> low = split(of_f[0], cofactor(g, level, 0));
  const std::array<Ref, 2> high = split(of_f[1], g_high);
  // A part is often f itself, which then needs no search.
  const auto part = [&](int which) {
    return low[which] == of_f[0] && high[which] == of_f[1] ? f
                                                           : make(level, low[which], high[which]);
  };
  const std::array<Ref, 2> parts{part(0), part(1)};
  memo(key, g) = {key, g, parts};
  return parts;
}

Diagram::Ref Diagram::make(std::uint32_t level, Ref low, Ref high) {
  if (low == high) return low;
  const Ref complement = low & 1;
  const Node node{level, low ^ complement, high ^ complement};
  std::uint32_t& place = slot(node);
  if (place != 0) return place << 1 | complement;
  const auto index = static_cast<std::uint32_t>(nodes_.size());
  if (index >= limits::diagram_nodes)
    refuse_too_complex(limits::diagram_nodes, "decision-diagram nodes");
  place = index;
  nodes_.push_back(node);
  if (2 * nodes_.size() >= unique_.size()) resize_tables(2 * unique_.size());
  return index << 1 | complement;
}

std::uint32_t& Diagram::slot(const Node& node) {
  const std::size_t mask = unique_.size() - 1;
  for (std::size_t i = hash(std::uint64_t{node.level} << 24 ^ node.low, node.high);; ++i) {
    std::uint32_t& index = unique_[i & mask];
    if (index == 0) return index;
    const Node& other = nodes_[index];
    if (other.low == node.low && other.high == node.high && other.level == node.level) return index;
  }
}

Diagram::Memo& Diagram::memo(Ref f, Ref g) { return memos_[hash(f, g) & (memos_.size() - 1)]; }

void Diagram::resize_tables(std::size_t slots) {
  unique_ = {};
  nodes_.reserve(slots / 2);
  unique_.resize(slots);
  for (std::uint32_t index = 1; index < nodes_.size(); ++index) slot(nodes_[index]) = index;
  if (memos_.size() == most_memos) return;
  const std::vector<Memo> old = std::exchange(memos_, std::vector<Memo>(slots / 2));
  for (const Memo& entry : old) {
    if (entry.f != entry.g) memo(entry.f, entry.g) = entry;
  }
}

// The cap on nodes alone bounds no time: a forgotten result is worked out again, with no new node.
void Diagram::charge_steps() {
  constexpr int units_per_step = 40;
  WorkLimit::spend(std::int64_t{units_per_step} * steps_per_charge);
  if (steps_ > limits::diagram_steps)
    refuse_too_complex(limits::diagram_steps, "decision-diagram steps");
}

}  // namespace medcal
