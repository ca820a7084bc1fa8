#include "read/samples/loops/tally.hpp"

#include <algorithm>
#include <bit>

#include "base/stable_sort.hpp"

namespace medcal::samples {
namespace {

std::uint64_t mixed(std::uint64_t hash, const Integer& value) {
  const auto& number = value.backend();
  hash += number.sign() ? 1 : 2;
  for (std::size_t i = 0; i < number.size(); ++i)
    hash = (hash ^ hash >> 29 ^ number.limbs()[i]) * 0x9E3779B97F4A7C15;
  return hash;
}

}  // namespace

void Tally::expect(std::size_t samples) {
  counts_.reserve(samples);
  slots_.resize(std::max(slots_.size(), std::bit_ceil(2 * samples)));
}

void Tally::add(const PairCount& sample) {
  const auto hash =
      static_cast<std::uint32_t>(mixed(mixed(0x2545F4914F6CDD1D, sample.a), sample.b) >> 32);
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at].place != 0; at = (at + 1) & mask) {
    if (slots_[at].hash != hash) continue;
    PairCount& known = counts_[slots_[at].place - 1];
    if (known.a == sample.a && known.b == sample.b) {
      known.count += sample.count;
      return;
    }
  }
  counts_.push_back(sample);
  slots_[at] = {hash, static_cast<std::uint32_t>(counts_.size())};
  if (2 * counts_.size() > slots_.size()) grow();
}

void Tally::grow() {
  std::vector<Slot> larger(2 * slots_.size());
  const std::size_t mask = larger.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.place == 0) continue;
    std::size_t at = slot.hash & mask;
    while (larger[at].place != 0) at = (at + 1) & mask;
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

std::vector<ValueCount> Tally::histogram() const {
  const std::vector<std::size_t> order = stable_order(
      counts_.size(), [&](std::size_t x, std::size_t y) { return counts_[x].a < counts_[y].a; });
  std::vector<ValueCount> ascending;
  ascending.reserve(order.size());
  for (const std::size_t index : order)
    ascending.push_back({counts_[index].a, counts_[index].count});
  return ascending;
}

bool Span::widen(const Integer& value) {
  const bool negative = value.sign() < 0;
  if (negative ? value >= least : value <= most) return false;
  (negative ? least : most) = value;
  return true;
}

}  // namespace medcal::samples
