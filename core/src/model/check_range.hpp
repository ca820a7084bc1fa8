#pragma once

#include <string_view>

namespace medcal {

[[noreturn]] void refuse_range(int value, int least, int limit, std::string_view path,
                               std::string_view subject);

/// Throws Error at `path` unless least ≤ value ≤ limit. `subject` is what the range holds for.
inline void check_range(int value, int least, int limit, std::string_view path,
                        std::string_view subject) {
  if (value < least || value > limit) refuse_range(value, least, limit, path, subject);
}

}  // namespace medcal
