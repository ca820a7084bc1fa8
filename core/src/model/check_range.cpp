#include "model/check_range.hpp"

#include <string>

#include "medcal/error.hpp"

namespace medcal {

void refuse_range(int value, int least, int limit, std::string_view path,
                  std::string_view subject) {
  const std::string rule = value < least ? "must be at least " + std::to_string(least)
                                         : "is past the limit of " + std::to_string(limit);
  throw Error(value < least ? code::bad_value : code::limit, rule + " for " + std::string(subject),
              std::string(path));
}

}  // namespace medcal
