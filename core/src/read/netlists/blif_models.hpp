#pragma once

#include <string_view>
#include <vector>

#include "base/text/lines.hpp"

namespace medcal {

/// Goes through BLIF's statements: the words up to a line end that no backslash continues.
class BlifStatements {
 public:
  explicit BlifStatements(std::string_view text) : lines_(text) {}

  /// Moves to the next statement, and says whether there is one.
  bool next();

  [[nodiscard]] const std::vector<std::string_view>& words() const { return words_; }
  /// Its first line.
  [[nodiscard]] int line() const { return line_; }

 private:
  LineReader lines_;
  std::vector<std::string_view> words_;
  int line_ = 0;
};

struct BlifModel {
  /// Stands before the model's first statement.
  BlifStatements start;
  std::string_view name = {};
  int line = 0;
  /// The models that its .subckt and .gate lines name.
  std::vector<std::string_view> uses = {};
  /// The bits that its .inputs and .outputs lines name.
  std::size_t inputs = 0;
  std::size_t outputs = 0;
  bool has_name = false;
  bool has_end = false;
  bool is_black_box = false;
};

/// Finds where each model starts, and checks nothing. A .model line, or any statement after
/// an .end, starts one.
std::vector<BlifModel> blif_models(std::string_view text);

}  // namespace medcal
