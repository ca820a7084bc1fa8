#pragma once

#include <string>
#include <string_view>

#include "medcal/error.hpp"

namespace medcal {

/// Throws Error at `path` unless least ≤ value ≤ limit. `subject` is what the range holds for.
inline void check_range(int value, int least, int limit, std::string_view path,
                        std::string_view subject) {
  if (value >= least && value <= limit) return;
  const std::string rule = value < least ? "must be at least " + std::to_string(least)
                                         : "is past the limit of " + std::to_string(limit);
  throw Error(value < least ? code::bad_value : code::limit, rule + " for " + std::string(subject),
              std::string(path));
}

}  // namespace medcal
