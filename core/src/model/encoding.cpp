#include <array>

#include "base/text/words.hpp"
#include "medcal/model/design.hpp"

namespace medcal {
namespace {

constexpr std::array<std::string_view, 3> encoding_names{"unsigned", "signed", "carry-sign"};

}  // namespace

std::string_view to_string(Encoding encoding) {
  return encoding_names.at(static_cast<int>(encoding));
}

Encoding parse_encoding(std::string_view name) {
  for (std::size_t i = 0; i < encoding_names.size(); ++i) {
    if (equal_ignoring_case(name, encoding_names[i])) return static_cast<Encoding>(i);
  }
  throw Error(code::unknown_name,
              "unknown encoding " + in_quotes(name) + "; " + suggestion(name, encoding_names));
}

}  // namespace medcal
