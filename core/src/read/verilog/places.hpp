#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/verilog.hpp"

namespace medcal {

/// The name under which Yosys gets a file. A user's own name could be read as a command.
std::string job_file_name(std::size_t index);

/// Lines are counted through all the files as if they were one, so that one number tells both.
class Places {
 public:
  explicit Places(const std::vector<SourceFile>& files);

  /// The first place such as "source0.v:12" that a text of Yosys names; 0 if it names none.
  [[nodiscard]] int find_in(std::string_view text) const;

  /// The number for a line of one file.
  [[nodiscard]] int line_in(std::size_t file, int line) const { return offsets_[file] + line; }

  /// What stands on the line of this number.
  [[nodiscard]] std::string_view text_of(int line) const;

  /// The refusal with its line counted in its own file, which the path names where there are
  /// several.
  [[nodiscard]] Error localised(const Error& error) const;

 private:
  [[nodiscard]] std::size_t file_of(int line) const;

  const std::vector<SourceFile>& files_;
  /// The lines before each file.
  std::vector<int> offsets_;
};

}  // namespace medcal
