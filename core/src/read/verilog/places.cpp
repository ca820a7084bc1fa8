#include "read/verilog/places.hpp"

#include <algorithm>

#include "base/text/lines.hpp"
#include "read/verilog/scan.hpp"

namespace medcal {

std::string job_file_name(std::size_t index) { return "source" + std::to_string(index) + ".v"; }

Places::Places(const std::vector<SourceFile>& files) : files_(files) {
  int lines = 0;
  for (const SourceFile& file : files) {
    offsets_.push_back(lines);
    lines += 1 + static_cast<int>(std::count(file.text.begin(), file.text.end(), '\n'));
  }
}

int Places::find_in(std::string_view text) const {
  for (std::size_t colon = text.find(':'); colon != std::string_view::npos;
       colon = text.find(':', colon + 1)) {
    const std::string_view digits = text.substr(colon + 1, 8);
    const std::size_t length = std::min(digits.find_first_not_of("0123456789"), digits.size());
    const int line = length == 0 ? 0 : std::stoi(std::string(digits.substr(0, length)));
    for (std::size_t i = 0; i < files_.size() && line > 0; ++i) {
      const std::string_view before = text.substr(0, colon);
      const std::string_view own = base_name(files_[i].name);
      const bool is_own =
          !own.empty() && before.ends_with(own) && before.find("/share/") == std::string_view::npos;
      if (before.ends_with(job_file_name(i)) || is_own) return offsets_[i] + line;
    }
  }
  return 0;
}

std::size_t Places::file_of(int line) const {
  return std::lower_bound(offsets_.begin(), offsets_.end(), line) - offsets_.begin() - 1;
}

std::string_view Places::text_of(int line) const {
  if (line <= 0) return "";
  const std::size_t file = file_of(line);
  for (LineReader lines(files_[file].text); lines.next();) {
    if (line_in(file, lines.number()) == line) return lines.line();
  }
  return "";
}

Error Places::localised(const Error& error) const {
  if (error.line() == 0 || files_.size() < 2) return error;
  const std::size_t index = file_of(error.line());
  // A second line in the cause would be counted through all the files, and so mislead.
  const std::string cause = error.cause().substr(0, error.cause().find("; the other is on line"));
  return {error.code(), cause, files_[index].name, error.line() - offsets_[index]};
}

}  // namespace medcal
