#include "engine/loops/uniform_chain.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "base/number/bits.hpp"
#include "medcal/work_limit.hpp"
#include "model/chances.hpp"

// This works from the top stage down. Let e be the error of the stages above a position, in units
// of that position's bit. The stage below adds a digit d of −1, 0 or 1 and makes the error 2e + d:
//
//   d = 0    |2e|     = 2|e|
//   d = 1    |2e + 1| = 2|e| + (e ≥ 0 ? 1 : −1)    and 2e + 1 is positive just when e ≥ 0
//   d = −1   |2e − 1| = 2|e| − (e > 0 ? 1 : −1)    and 2e − 1 is positive just when e > 0
//
// So Σ|e| and the sums of these two signs, over all the upper operand bits, give the same three
// sums one stage further down.
namespace medcal {
namespace {

/// Σ (e ≥ 0 ? 1 : −1) and Σ (e > 0 ? 1 : −1), in one SIMD register where the compiler has them.
#ifdef __GNUC__
using Signs = std::int64_t __attribute__((vector_size(16)));
#else
struct Signs : std::array<std::int64_t, 2> {
  Signs operator+(const Signs& other) const { return {front() + other[0], back() + other[1]}; }
};
#endif

/// The sums for each of four cases. Between stages, a case is the pair of carries that comes in:
/// 2·(exact carry) + (approximate carry).
struct UpperSums {
  std::array<Signs, 4> signs;
  std::array<std::int64_t, 4> magnitudes;
};

/// Above the last stage, the error is the difference of the carries.
UpperSums top_sums(bool carry_is_sign) {
  const std::int64_t up = carry_is_sign ? -1 : 1;
  return {{Signs{1, -1}, Signs{-up, -up}, Signs{up, up}, Signs{1, -1}}, {0, 1, 1, 0}};
}

/// Takes the sums down through the stages from `end` − 1 to `first`. Each makes them at most 8
/// times as large, besides adding the signs to the magnitudes.
UpperSums descend(UpperSums sums, const Chain& chain, int first, int end) {
  const Cell* const cells = chain.cells.data();
  const int last_cell = static_cast<int>(chain.cells.size()) - 1;
  for (int stage = end; stage-- > first;) {
    // What one input adds, by the table's output and then by the exact a + b + carry.
    std::array<UpperSums, 4> shares;
    for (int carries = 0; carries < 4; ++carries) {
      const Signs signs = sums.signs[carries];
      const std::int64_t doubled = 2 * sums.magnitudes[carries];
      const auto share = [&](int sum_bit, int exact_bit, Signs new_signs, std::int64_t magnitude) {
        UpperSums& of_output = shares[2 * (carries & 1) + sum_bit];
        of_output.signs[(carries & 2) + exact_bit] = new_signs;
        of_output.magnitudes[(carries & 2) + exact_bit] = magnitude;
      };
      share(0, 0, signs, doubled);
      share(1, 1, signs, doubled);
      share(0, 1, Signs{signs[0], signs[0]}, doubled + signs[0]);
      share(1, 0, Signs{signs[1], signs[1]}, doubled - signs[1]);
    }
    const Cell& cell = cells[std::min(stage, last_cell)];
    for (int carry = 0; carry < 2; ++carry) {
      const std::uint16_t* outputs = cell.outputs().data() + cell.row(carry, 0, 0);
      const UpperSums& neither = shares[outputs[0]];
      const UpperSums& only_b = shares[outputs[1]];
      const UpperSums& only_a = shares[outputs[2]];
      const UpperSums& both = shares[outputs[3]];
      for (int exact = 0; exact < 2; ++exact) {
        sums.signs[2 * exact + carry] = neither.signs[exact] + only_b.signs[exact + 1] +
                                        only_a.signs[exact + 1] + both.signs[exact + 2];
        sums.magnitudes[2 * exact + carry] =
            neither.magnitudes[exact] + only_b.magnitudes[exact + 1] +
            only_a.magnitudes[exact + 1] + both.magnitudes[exact + 2];
      }
    }
  }
  return sums;
}

/// After r stages Σ|e| is below 4^r · 2^(r + 1), so this many fit in a word.
constexpr int word_stages = 20;

/// A limb is worth 2^32 but lives in 64 bits, so it can go this many stages before it must carry.
constexpr int limb_stages = 10;
constexpr int limb_bits = 32;

/// Brings each limb into [−2^31, 2^31), with a new limb on top if that is needed.
void carry_limbs(std::vector<UpperSums>& limbs) {
  constexpr std::int64_t radix = std::int64_t{1} << limb_bits;
  const auto settle = [](std::int64_t value, std::int64_t& carry) {
    value += carry;
    carry = (value + radix / 2) >> limb_bits;
    return value - carry * radix;
  };
  std::array<std::int64_t, 12> carries{};
  const auto any_carry = [&] { return carries != decltype(carries){}; };
  for (std::size_t i = 0; i < limbs.size() || any_carry(); ++i) {
    UpperSums& limb = i < limbs.size() ? limbs[i] : limbs.emplace_back();
    for (int j = 0; j < 4; ++j) {
      limb.signs[j] =
          Signs{settle(limb.signs[j][0], carries[j]), settle(limb.signs[j][1], carries[4 + j])};
      limb.magnitudes[j] = settle(limb.magnitudes[j], carries[8 + j]);
    }
  }
}

/// The stages below `end`, on long numbers. Being linear, a stage runs on each limb by itself.
Integer long_magnitude(const UpperSums& upper, const Chain& chain, int end, int carries_in) {
  std::vector<UpperSums> limbs;
  limbs.reserve(3 * chain.m / limb_bits + 2);
  limbs.push_back(upper);
  for (; end > 0; end -= limb_stages) {
    carry_limbs(limbs);
    WorkLimit::spend(static_cast<std::int64_t>(limbs.size()) * 50 * limb_stages);
    for (UpperSums& limb : limbs) limb = descend(limb, chain, std::max(0, end - limb_stages), end);
  }
  Integer sum;
  for (std::size_t i = limbs.size(); i-- > 0;) {
    sum *= std::uint64_t{1} << limb_bits;
    sum += limbs[i].magnitudes[carries_in];
  }
  return sum;
}

}  // namespace

std::optional<Fraction> uniform_chain_med(const Model& model) {
  const auto* chain = std::get_if<Chain>(&model.adder());
  const Fraction& carry_in = model.inputs().carry_in;
  if (chain == nullptr || chain->k != 1 || (model.is_signed() && model.n() == chain->m) ||
      !is_certain(carry_in) || !has_uniform_operands(model.inputs())) {
    return std::nullopt;
  }
  const int m = chain->m;
  const int carries_in = carry_in.numerator().is_zero() ? 0 : 3;
  const int lower_stages = std::max(0, m - word_stages);
  const UpperSums upper =
      descend(top_sums(model.encoding() == Encoding::carry_sign), *chain, lower_stages, m);
  if (lower_stages > 0)
    return Fraction(long_magnitude(upper, *chain, lower_stages, carries_in), power_of_two(2 * m));
  // Twos are cancelled far sooner in words than in Integers.
  const auto sum = static_cast<std::uint64_t>(upper.magnitudes[carries_in]);
  const int twos = std::min(std::countr_zero(sum), 2 * m);
  return Fraction(sum >> twos, std::uint64_t{1} << (2 * m - twos));
}

}  // namespace medcal
