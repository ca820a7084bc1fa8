#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace medcal {

/// The library's version, such as "0.1.0".
std::string_view version();

/// The whole library as text in and JSON out, for bindings to other languages.
/// The commands, their options and their results are those of the JavaScript API.
class Commands {
 public:
  /// Gets a simulation's results so far, as JSON. Returns false to stop.
  using Progress = std::function<bool(const std::string&)>;

  /// With `work_limit` above 0, each command runs under a WorkLimit of that many units.
  explicit Commands(std::int64_t work_limit = 0);
  ~Commands();
  Commands(const Commands&) = delete;
  Commands& operator=(const Commands&) = delete;

  /// `input` is a design document, or a file's bytes; `options` is a JSON object, or empty.
  /// It never throws: a refusal is the result {"error": {"code", "message", "path", "line"}}.
  /// An option that has no effect on this call is named in the result's "warnings".
  std::string run(std::string_view command, std::string_view input, std::string_view options = {},
                  const Progress& progress = {});

  /// Hands over the blocks of bytes that the last command made beside its JSON, such as pixels.
  std::vector<std::vector<std::uint8_t>> take_bytes();

  /// What it keeps from one call to the next: the last few designs, with their automata.
  struct State;

 private:
  std::int64_t work_limit_;
  std::unique_ptr<State> state_;
};

}  // namespace medcal
