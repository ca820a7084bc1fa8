#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/model/design.hpp"
#include "medcal/model/operands.hpp"

/// Files of samples, as loggers and spreadsheets save them.
namespace medcal {

/// Whether a row holds a value of one operand, or of both.
enum class SampleKind { operand, pairs };

struct SampleOptions {
  SampleKind kind = SampleKind::operand;
  /// A value that does not fit n bits is refused. Without n, any width is taken.
  std::optional<int> n = std::nullopt;
  Encoding encoding = Encoding::unsigned_binary;
  /// One for each column: "value" or else "a" and "b", "count", or "-" to skip it.
  /// Empty leaves it to the header.
  std::vector<std::string> columns = {};
  /// 2, 10 or 16: the base of values that have no prefix. Counts are decimal.
  std::optional<int> base = std::nullopt;
  /// Reads signed values from 2^(n-1) to 2^n - 1 as n bits, so that 0xFF is -1 at n = 8.
  bool twos_complement = false;
};

struct Samples {
  /// For one operand: each value once, in ascending order.
  std::vector<ValueCount> histogram;
  /// For pairs: each once, in the order in which they first occur.
  std::vector<PairCount> pairs;
  /// The sum of the counts.
  std::uint64_t total = 0;
  /// The least n that holds every value in the encoding.
  int bits = 1;
  /// How the file was read: its columns, and whatever was skipped.
  std::vector<std::string> notes;
};

/// Throws Error, with the line. What is ambiguous is refused with a remedy, never guessed.
Samples read_samples(std::string_view bytes, const SampleOptions& options = {});

/// What a person needs to see in order to choose a file's columns.
struct SampleOutline {
  /// Empty if the file has none.
  std::vector<std::string> header;
  /// The first few rows, without the columns that are empty.
  std::vector<std::vector<std::string>> rows;
};

SampleOutline outline_samples(std::string_view bytes);

}  // namespace medcal
