#pragma once

#include <cstdint>
#include <span>

/// Monte Carlo estimates of MED, as a rival would write them for this one case: a chain of at most
/// 32 one-bit stages, with uniform unsigned operands and no carry-in. The exact bits above the
/// chain add no error, so they are not drawn. Each returns the sum of |error| over its samples.
namespace medcal::bench {

/// A one-bit stage's outputs. Bit 4·carry + 2·a + b of each holds that row.
struct StageBits {
  std::uint8_t sum = 0;
  std::uint8_t carry = 0;
};

/// One sample at a time, with a look-up for each stage, as in Roy and Dhar's experiment.
std::uint64_t plain_monte_carlo(std::span<const StageBits> stages, int samples, std::uint64_t seed);

/// Bit-sliced in 128-bit registers, and compiled as the engine is. `samples` is a multiple of 2^12.
std::uint64_t sliced_monte_carlo(std::span<const StageBits> stages, int samples,
                                 std::uint64_t seed);

/// The same code compiled for this very processor, in its widest registers. `samples` is a
/// multiple of 2^14. Not in WebAssembly.
std::uint64_t widest_monte_carlo(std::span<const StageBits> stages, int samples,
                                 std::uint64_t seed);

}  // namespace medcal::bench
