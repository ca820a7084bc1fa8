#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace medcal {

class Trace;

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
  std::string run(std::string_view command, std::string_view input, std::string_view options = {},
                  const Progress& progress = {});

 private:
  friend class Request;

  std::int64_t work_limit_;
  /// The last trace, so that going through its steps does not run MED_Cal again each time.
  std::unique_ptr<Trace> trace_;
  std::string traced_design_;
};

}  // namespace medcal
