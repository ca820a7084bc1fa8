#pragma once

#include <string_view>

namespace medcal {

enum class Format { text, markdown, latex, csv, html };

/// The format of that name. Throws Error if there is none.
Format parse_format(std::string_view name);

}  // namespace medcal
