#include "medcal/error.hpp"

#include <utility>

namespace medcal {
namespace {

std::string with_place(const std::string& cause, const std::string& path, int line) {
  std::string place = path;
  if (line > 0) place += (place.empty() ? "line " : ", line ") + std::to_string(line);
  return place.empty() ? cause : place + ": " + cause;
}

}  // namespace

Error::Error(std::string_view code, std::string cause, std::string path, int line)
    : std::runtime_error(with_place(cause, path, line)),
      code_(code),
      cause_(std::move(cause)),
      path_(std::move(path)),
      line_(line) {}

}  // namespace medcal
