#include "read/vhdl_advice.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "base/text/lines.hpp"
#include "base/text/words.hpp"

namespace medcal {
namespace {

/// The code in lower case, without comments, and with spaces round every mark.
std::string spaced_vhdl(std::string_view text) {
  std::string code;
  for (LineReader lines(text); lines.next(); code += ' ') {
    for (const char c : lower_case(lines.line().substr(0, lines.line().find("--")))) {
      if (is_name_character(c)) {
        code += c;
      } else {
        code += {' ', c, ' '};
      }
    }
  }
  return code;
}

/// The last entity that has ports and that no other entity with ports uses.
std::string_view top_entity(const std::vector<std::string_view>& words) {
  std::vector<std::string_view> entities;
  std::map<std::string_view, bool> is_used;
  bool in_bench = false;
  for (std::size_t i = 1; i + 3 < words.size(); ++i) {
    if (words[i - 1] == "entity" && words[i + 1] == "is" && words[i + 2] != "end" &&
        is_letter(words[i][0])) {
      entities.push_back(words[i]);
      is_used.emplace(words[i], false);
    }
    if (words[i - 1] == "architecture" && words[i + 1] == "of")
      in_bench = !is_used.contains(words[i + 2]);
    if (!in_bench && (words[i - 1] == ":" || words[i - 1] == ".") && is_used.contains(words[i]))
      is_used[words[i]] = true;
  }
  const auto top = std::find_if(entities.rbegin(), entities.rend(),
                                [&](std::string_view name) { return !is_used[name]; });
  return top == entities.rend() ? "ENTITY" : *top;
}

std::string shell_word(std::string_view name) {
  const auto is_plain = [](char c) {
    return is_name_character(c) || c == '.' || c == '/' || c == '-';
  };
  std::string word = name.starts_with('-') ? "./" : "";
  if (std::all_of(name.begin(), name.end(), is_plain)) return word.append(name);
  for (const char c : name) word += c == '\'' ? R"('\'')" : std::string(1, c);
  return "'" + word + "'";
}

}  // namespace

std::string vhdl_advice(std::string_view text, std::string_view file_name) {
  const std::string code = spaced_vhdl(text);
  const std::string entity(top_entity(words_of(code)).substr(0, 100));
  const bool is_2008 = code.find("( all )") != std::string::npos ||
                       code.find("numeric_std_unsigned") != std::string::npos;
  return "this is VHDL, which medcal does not read. GHDL turns it into Verilog (list any other "
         "files that it needs" +
         std::string(is_2008 ? "" : ", and add --std=08 for VHDL-2008") + "): ghdl --synth " +
         (is_2008 ? "--std=08 " : "") + "-fsynopsys -fexplicit --out=verilog " +
         (file_name.empty() ? entity + ".vhd" : shell_word(file_name)) + " -e " + entity + " > " +
         entity + "_ghdl.v";
}

}  // namespace medcal
