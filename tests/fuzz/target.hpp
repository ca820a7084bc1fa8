#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "medcal/error.hpp"
#include "medcal/read.hpp"
#include "medcal/work_limit.hpp"

/// Each target defines this. It may refuse its input with an Error; anything else is a finding.
void fuzz(std::string_view bytes);

inline void require(bool holds) {
  if (!holds) std::abort();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(misc-definitions-in-headers)
  try {
    const medcal::WorkLimit limit(3'000'000);
    fuzz({reinterpret_cast<const char*>(data), size});
  } catch (const medcal::Error& error) {
    require(!error.cause().empty() && error.line() >= 0);
  }
  return 0;
}
