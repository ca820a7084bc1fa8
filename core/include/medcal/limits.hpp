#pragma once

#include <cstddef>
#include <cstdint>

/// Past any of these a request is refused, with the limit named.
namespace medcal::limits {

inline constexpr int chain_bits = 4096;
inline constexpr int cell_bits = 8;
/// Families and netlists.
inline constexpr int circuit_bits = 1024;
inline constexpr std::uint32_t diagram_nodes = 8'000'000;
inline constexpr std::uint32_t diagram_steps = 50'000'000;
inline constexpr int states_per_layer = 16'384;
inline constexpr std::uint32_t crossings = 8'000'000;
inline constexpr int step_bits = 20;
/// Matrix rows in one request for steps.
inline constexpr std::int64_t step_rows = 1'000'000;
/// Beyond this MRED is left out, with a note.
inline constexpr int mred_bits = 256;
/// Beyond this many distinct errors the distribution comes in bins.
inline constexpr std::size_t pmf_values = 65'536;
inline constexpr int exhaustive_input_bits = 32;
inline constexpr std::uint64_t samples = std::uint64_t{1} << 40;
/// Decimal places of a chance, or digits of its denominator.
inline constexpr int chance_digits = 40;
inline constexpr std::size_t file_bytes = std::size_t{8} << 20;
/// Files of samples, pictures, and the designs that hold samples.
inline constexpr std::size_t sample_bytes = std::size_t{128} << 20;
/// The counts of one histogram, or of a trace, together.
inline constexpr std::uint64_t total_count = std::uint64_t{1} << 62;
/// Two operands that each span at most this many values or bins always have an exact answer.
inline constexpr int operand_bins = 65'536;
/// So do any that make at most this many pairs.
inline constexpr std::uint64_t operand_pairs = std::uint64_t{1} << 24;
/// JSON and equations.
inline constexpr int nesting = 64;

}  // namespace medcal::limits
