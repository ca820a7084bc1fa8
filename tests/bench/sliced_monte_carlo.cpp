// Compiled twice natively: as the engine is, and with MEDCAL_WIDEST for this very processor.
#include <array>
#include <bit>
#include <utility>

#include "base/random.hpp"
#include "monte_carlo_baselines.hpp"

namespace medcal::bench {
namespace {

#if defined(MEDCAL_WIDEST) && defined(__AVX512F__)
constexpr int register_words = 8;
#elif defined(MEDCAL_WIDEST) && defined(__AVX2__)
constexpr int register_words = 4;
#else
constexpr int register_words = 2;
#endif

/// One wire, for a sample in each bit.
using Lanes = std::uint64_t __attribute__((vector_size(8 * register_words)));

/// Enough to hide the cost of a call, and few enough to stay in the first cache.
constexpr int block_bits = 5;
constexpr int block_size = 1 << block_bits;
using Block = std::array<Lanes, block_size>;

/// Vigna's xorshift128+, one generator in each word. Its words are the operands' bit planes.
class RandomLanes {
 public:
  explicit RandomLanes(Random& seeds) {
    for (int word = 0; word < register_words; ++word) {
      older_[word] = seeds();
      newer_[word] = seeds();
    }
  }

  Lanes operator()() {
    const Lanes mixed = older_ ^ older_ << 23;
    older_ = newer_;
    newer_ ^= mixed ^ mixed >> 18 ^ newer_ >> 5;
    return older_ + newer_;
  }

 private:
  Lanes older_{};
  Lanes newer_{};
};

/// The function with this truth table, whose first input is the top bit of a row's number.
template <unsigned table, class... Rest>
Lanes of_table(Lanes first, Rest... rest) {
  constexpr int half = 1 << sizeof...(Rest);
  constexpr unsigned all = (1U << half) - 1;
  constexpr unsigned if_low = table & all;
  constexpr unsigned if_high = table >> half;
  if constexpr (sizeof...(Rest) == 0) {
    return (if_low != 0 ? ~first : Lanes{}) | (if_high != 0 ? first : Lanes{});
  } else if constexpr (if_low == 0) {
    return first & of_table<if_high>(rest...);
  } else if constexpr (if_high == all) {
    return first | of_table<if_low>(rest...);
  } else if constexpr (if_high == 0) {
    return ~first & of_table<if_low>(rest...);
  } else if constexpr (if_low == all) {
    return ~first | of_table<if_high>(rest...);
  } else {
    return of_table<if_low>(rest...) ^ (first & of_table<if_low ^ if_high>(rest...));
  }
}

template <unsigned table>
void run_table(const Block& carry, const Block& a, const Block& b, Block& output) {
#pragma GCC unroll 4
  for (int i = 0; i < block_size; ++i) output[i] = of_table<table>(carry[i], a[i], b[i]);
}

/// All 256 functions of three bits are compiled, so a stage runs as its own few gates.
constexpr auto table_loops = []<unsigned... table>(std::integer_sequence<unsigned, table...>) {
  return std::array{&run_table<table>...};
}
(std::make_integer_sequence<unsigned, 256>());

/// Harley and Seal's count: carry-save adders leave only one register in a block to be counted.
class OnesCounter {
 public:
  template <class LanesAt>
  void add_block(LanesAt lanes_at) {
    std::array<Lanes, block_bits> digits = digits_;
    counted_ += ones(carry_out<block_bits, 0>(digits, lanes_at)) << block_bits;
    digits_ = digits;
  }

  [[nodiscard]] std::uint64_t total() const {
    std::uint64_t sum = counted_;
    for (int digit = 0; digit < block_bits; ++digit) sum += ones(digits_[digit]) << digit;
    return sum;
  }

 private:
  static std::uint64_t ones(Lanes lanes) {
    std::uint64_t count = 0;
    for (int word = 0; word < register_words; ++word) count += std::popcount(lanes[word]);
    return count;
  }

  /// Adds 2^level registers from `first` into the digits below `level`.
  template <int level, int first, class LanesAt>
  [[gnu::always_inline]] static Lanes carry_out(std::array<Lanes, block_bits>& digits,
                                                LanesAt lanes_at) {
    if constexpr (level == 0) {
      return lanes_at(first);
    } else {
      const Lanes x = carry_out<level - 1, first>(digits, lanes_at);
      const Lanes y = carry_out<level - 1, first + (1 << (level - 1))>(digits, lanes_at);
      const Lanes differ = x ^ y;
      const Lanes carry = (x & y) | (differ & digits[level - 1]);
      digits[level - 1] ^= differ;
      return carry;
    }
  }

  std::array<Lanes, block_bits> digits_{};
  std::uint64_t counted_ = 0;
};

/// One bit of exact − approximate. Returns the difference.
Lanes subtract(Lanes exact, Lanes approximate, Lanes& borrow) {
  const Lanes differ = exact ^ approximate;
  const Lanes difference = differ ^ borrow;
  borrow ^= differ & (approximate ^ borrow);
  return difference;
}

}  // namespace

#ifdef MEDCAL_WIDEST
#define MEDCAL_BASELINE widest_monte_carlo
#else
#define MEDCAL_BASELINE sliced_monte_carlo
#endif

std::uint64_t MEDCAL_BASELINE(std::span<const StageBits> stages, int samples, std::uint64_t seed) {
  constexpr int most_planes = 33;
  const int m = static_cast<int>(stages.size());
  Random seeds(seed);
  RandomLanes random_a(seeds);
  RandomLanes random_b(seeds);
  std::array<Block, most_planes> error;
  std::array<OnesCounter, most_planes> ones;
  OnesCounter negatives;
  for (int done = 0; done < samples; done += block_size * register_words * 64) {
    Block carry{};
    Block exact_carry{};
    Block borrow{};
    for (int bit = 0; bit < m; ++bit) {
      Block a;
      Block b;
      Block sum;
      for (int i = 0; i < block_size; ++i) {
        a[i] = random_a();
        b[i] = random_b();
      }
      table_loops[stages[bit].sum](carry, a, b, sum);
      table_loops[stages[bit].carry](carry, a, b, carry);
      for (int i = 0; i < block_size; ++i) {
        const Lanes differ = a[i] ^ b[i];
        error[bit][i] = subtract(differ ^ exact_carry[i], sum[i], borrow[i]);
        exact_carry[i] = (a[i] & b[i]) | (differ & exact_carry[i]);
      }
    }
    for (int i = 0; i < block_size; ++i)
      error[m][i] = subtract(exact_carry[i], carry[i], borrow[i]);
    // The magnitude of a negative error is its bits flipped, plus 1.
    for (int bit = 0; bit <= m; ++bit)
      ones[bit].add_block([&](int i) { return error[bit][i] ^ borrow[i]; });
    negatives.add_block([&](int i) { return borrow[i]; });
  }
  std::uint64_t total = negatives.total();
  for (int bit = 0; bit <= m; ++bit) total += ones[bit].total() << bit;
  return total;
}

}  // namespace medcal::bench
