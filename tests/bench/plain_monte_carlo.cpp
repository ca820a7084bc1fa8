#include <array>
#include <cstdlib>
#include <vector>

#include "base/random.hpp"
#include "monte_carlo_baselines.hpp"

namespace medcal::bench {

std::uint64_t plain_monte_carlo(std::span<const StageBits> stages, int samples,
                                std::uint64_t seed) {
  // Each table fits in a register, with two bits a row.
  std::vector<unsigned> tables;
  for (const StageBits stage : stages) {
    unsigned table = 0;
    for (int row = 0; row < 8; ++row)
      table |= (2 * (stage.carry >> row & 1) + (stage.sum >> row & 1)) << 2 * row;
    tables.push_back(table);
  }
  const int m = static_cast<int>(stages.size());
  const std::int64_t mask = (std::int64_t{1} << m) - 1;
  struct Sample {
    std::int64_t a;
    std::int64_t b;
    std::int64_t sum = 0;
    unsigned output = 0;
  };
  Random random(seed);
  const auto draw = [&] {
    const auto bits = static_cast<std::int64_t>(random());
    return Sample{bits & mask, bits >> 32 & mask};
  };
  std::uint64_t total = 0;
  // A sample's stages wait for one another, so two go through together.
  for (int done = 0; done < samples; done += 2) {
    std::array<Sample, 2> pair{draw(), draw()};
    for (int bit = 0; bit < m; ++bit) {
      for (auto& [a, b, sum, output] : pair) {
        output = tables[bit] >> ((output & 2) * 4 + (a >> bit & 1) * 4 + (b >> bit & 1) * 2);
        sum |= std::int64_t{output & 1} << bit;
      }
    }
    for (const auto& [a, b, sum, output] : pair)
      total += std::abs(a + b - sum - (std::int64_t{output >> 1 & 1} << m));
  }
  return total;
}

}  // namespace medcal::bench
