#include <algorithm>

#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "medcal/verilog.hpp"
#include "read/verilog/places.hpp"

namespace medcal {
namespace {

/// The first name that Yosys quotes, as in `\name'.
std::string_view quoted_name(std::string_view message) {
  message.remove_prefix(std::min(message.find('`') + 1, message.size()));
  if (message.starts_with('\\')) message.remove_prefix(1);
  return message.substr(0, message.find_first_of("'`"));
}

/// Yosys gives no line for a missing module, so this finds the first that starts with its name.
Error missing_module(const std::vector<SourceFile>& files, std::string_view name) {
  const std::string cause =
      "the module " + in_quotes(name) + " is missing; give the file that defines it as well";
  for (const SourceFile& file : files) {
    for (LineReader lines(file.text); lines.next();) {
      for (const std::string_view word :
           words_of(lines.line().substr(0, lines.line().find("//")))) {
        if (word.substr(0, word.find_first_of("#(")) == name)
          return {code::bad_verilog, cause, files.size() > 1 ? file.name : "", lines.number()};
      }
    }
  }
  return {code::bad_verilog, cause};
}

}  // namespace

Error elaboration_error(const std::vector<SourceFile>& files, std::string_view log) {
  constexpr std::string_view mark = "ERROR: ";
  const Places places(files);
  for (LineReader lines(log); lines.next();) {
    const std::size_t at = lines.line().find(mark);
    if (at == std::string_view::npos) continue;
    const std::string_view message = lines.line().substr(at + mark.size(), 300);
    const auto has = [&](std::string_view words) {
      return message.find(words) != std::string_view::npos;
    };
    if (has("is not part of the design")) return missing_module(files, quoted_name(message));
    if (has("for defparam"))
      return {code::unknown_name, "the module has no parameter " + in_quotes(quoted_name(message)),
              "parameters"};
    const std::string advice = has("include file") ? "; give that file as well" : "";
    return places.localised({code::bad_verilog,
                             "Yosys cannot read this: " + std::string(message) + advice, "",
                             places.find_in(lines.line())});
  }
  return {code::bad_verilog,
          "Yosys stopped without a result; the design may be too large, or recursive without end"};
}

}  // namespace medcal
