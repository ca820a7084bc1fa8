#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "medcal/error.hpp"
#include "medcal/limits.hpp"

namespace medcal {

inline void check_file_size(std::size_t bytes, std::size_t limit = limits::file_bytes) {
  if (bytes <= limit) return;
  throw Error(code::limit,
              "the input is larger than the limit of " + std::to_string(limit >> 20) + " MiB");
}

/// The same for a text that may be a design with samples, which may be as large as they are.
inline void check_design_size(std::string_view text) {
  if (text.size() <= limits::file_bytes) return;
  const bool has_samples = text.find("\"pairs\"") != std::string_view::npos ||
                           text.find("\"histogram\"") != std::string_view::npos;
  check_file_size(text.size(), has_samples ? limits::sample_bytes : limits::file_bytes);
}

}  // namespace medcal
