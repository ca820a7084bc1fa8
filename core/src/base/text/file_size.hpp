#pragma once

#include <cstddef>
#include <string>

#include "medcal/error.hpp"
#include "medcal/limits.hpp"

namespace medcal {

inline void check_file_size(std::size_t bytes) {
  if (bytes <= limits::file_bytes) return;
  throw Error(code::limit, "the input is larger than the limit of " +
                               std::to_string(limits::file_bytes >> 20) + " MiB");
}

}  // namespace medcal
