#pragma once

#include <gtest/gtest.h>

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "medcal/design.hpp"

namespace medcal {

inline void PrintTo(const Fraction& number, std::ostream* out) { *out << to_string(number); }

inline std::string test_file(const std::string& path) {
  const std::ifstream file(MEDCAL_TEST_DATA "/" + path, std::ios::binary);
  EXPECT_TRUE(file.is_open()) << path;
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

inline nlohmann::json test_json(const std::string& path) {
  return nlohmann::json::parse(test_file(path));
}

inline Design paper_example() {
  return {Chain{2, 1, {Cell(1, {0, 2, 1, 3}), Cell(1, {0, 1, 3, 3, 1, 2, 3, 2})}}};
}

/// "code|message" of the refusal, or "accepted".
template <class Action>
std::string refusal(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.code() + "|" + error.what();
  }
  return "accepted";
}

inline testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "\"" << part << "\" is not in: " << text.substr(0, 2000);
}

}  // namespace medcal
