#pragma once

#include <span>
#include <string>

#include "base/text/words.hpp"

namespace medcal {

/// Names for a message, with commas, and cut short after `most`.
inline std::string name_list(std::span<const std::string> names, std::size_t most = 12) {
  return names.size() <= most ? joined(names, ", ") : joined(names.first(most), ", ") + ", …";
}

/// `noun "x" is` or `nouns "x", "y" are`, for names that are in quotes already.
inline std::string named_subject(const std::string& noun, std::span<const std::string> names) {
  constexpr std::size_t most = 40;
  return names.size() == 1 ? noun + " " + names[0] + " is"
                           : noun + "s " + name_list(names, most) + " are";
}

}  // namespace medcal
