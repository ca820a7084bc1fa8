#include "read/verilog/scan.hpp"

#include <algorithm>
#include <optional>

#include "base/text/words.hpp"

namespace medcal {
namespace {

bool is_word_character(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '$' || c == '`';
}

/// Gives words, strings and single marks, and passes over comments.
class Lexer {
 public:
  explicit Lexer(std::string_view text) : text_(text) {}

  /// Empty at the end.
  std::string_view next() {
    for (;;) {
      const std::string_view rest = text_.substr(at_);
      if (rest.empty()) return rest;
      if (rest.starts_with("//")) {
        advance_to(text_.find('\n', at_));
      } else if (rest.starts_with("/*")) {
        advance_past("*/", at_ + 2);
      } else if (rest.starts_with(no_break_space)) {
        advance_to(at_ + no_break_space.size());
      } else if (static_cast<unsigned char>(rest[0]) <= ' ') {
        advance_to(at_ + 1);
      } else {
        return take_token();
      }
    }
  }

  [[nodiscard]] std::size_t position() const { return at_; }
  [[nodiscard]] int line() const { return line_; }

 private:
  void advance_to(std::size_t end) {
    end = std::min(end, text_.size());
    line_ += static_cast<int>(std::count(text_.begin() + at_, text_.begin() + end, '\n'));
    at_ = end;
  }

  void advance_past(std::string_view mark, std::size_t from) {
    const std::size_t found = text_.find(mark, from);
    advance_to(found == std::string_view::npos ? found : found + mark.size());
  }

  std::string_view take_token() {
    const std::size_t start = at_;
    std::size_t end = start + 1;
    if (text_[start] == '"') {
      while (end < text_.size() && text_[end] != '"' && text_[end] != '\n')
        end += text_[end] == '\\' ? 2 : 1;
      ++end;
    } else if (text_[start] == '\\') {
      end = text_.find_first_of(" \t\n", start);
    } else if (is_word_character(text_[start])) {
      while (end < text_.size() && is_word_character(text_[end])) ++end;
    }
    advance_to(end);
    return text_.substr(start, at_ - start);
  }

  std::string_view text_;
  std::size_t at_ = 0;
  int line_ = 1;
};

bool is_transistor(std::string_view word) {
  if (word.starts_with('r')) word.remove_prefix(1);
  return word == "nmos" || word == "pmos" || word == "cmos" || word == "tran" ||
         word == "tranif0" || word == "tranif1";
}

/// Follows a module's words. Its ports are the first brackets after its name and its parameters.
class ModuleScanner {
 public:
  explicit ModuleScanner(ModuleText module) : module_(std::move(module)) {}

  void see(std::string_view previous, std::string_view token, int line) {
    if (in_header_) {
      if (token == "(" && depth_++ == 0) in_ports_ = previous != "#";
      if (token == ")") --depth_;
      if (in_ports_ && depth_ > 0 && token != "(") module_.has_ports = true;
      if (token == ";" && depth_ <= 0 && !importing_) in_header_ = false;
      importing_ = token == "import" || (importing_ && token != ";");
    }
    // A module's name is followed by an instance's name or its parameters.
    const bool may_follow_type =
        token == "#" || token == "(" || token[0] == '\\' || is_word_character(token[0]);
    if (!in_header_ && may_follow_type && is_word_character(previous[0]))
      module_.words.emplace(previous);
    module_.has_vectors |= token == "[";
    has_input_ |= token == "input";
    has_initial_ |= token == "initial";
    if (is_transistor(token) && module_.transistor.empty()) {
      module_.transistor = token;
      module_.transistor_line = line;
    }
  }

  ModuleText finish(std::size_t end) {
    module_.end = end;
    if (has_initial_ && !has_input_) module_.has_ports = false;
    return std::move(module_);
  }

 private:
  ModuleText module_;
  bool in_header_ = true;
  bool in_ports_ = false;
  bool has_input_ = false;
  bool has_initial_ = false;
  bool importing_ = false;
  int depth_ = 0;
};

}  // namespace

std::string_view base_name(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

VerilogScan scan_verilog(std::string_view text) {
  VerilogScan scan;
  Lexer lexer(text);
  std::optional<ModuleScanner> open;
  std::string_view previous = " ";
  int macro_line = 0;
  for (std::string_view token = lexer.next(); !token.empty();
       previous = token, token = lexer.next()) {
    scan.has_directives |=
        token == "`define" || token == "`include" || token == "`timescale" || token == "endpackage";
    if (token == "`define" || (previous == "\\" && lexer.line() == macro_line + 1))
      macro_line = lexer.line();
    if (lexer.line() == macro_line) scan.macro_words.emplace(token);
    if (previous == "`include" && token.size() > 2)
      scan.includes.emplace_back(base_name(token.substr(1, token.size() - 2)));
    if ((previous == "module" || previous == "macromodule") &&
        (is_word_character(token[0]) || token[0] == '\\')) {
      // A module with no end, or a second header under `ifdef, is left for Yosys to judge.
      if (open) scan.modules.push_back(open->finish(previous.data() - text.data()));
      open.emplace(
          ModuleText{std::string(token), static_cast<std::size_t>(previous.data() - text.data())});
    } else if (open && token == "endmodule") {
      scan.modules.push_back(open->finish(lexer.position()));
      open.reset();
    } else if (open) {
      open->see(previous, token, lexer.line());
    }
  }
  if (open) scan.modules.push_back(open->finish(text.size()));
  return scan;
}

bool looks_like_verilog(std::string_view text) {
  // A table's title or a netlist's comment may hold the word "module" as well.
  const bool ended = text.find("endmodule") != std::string_view::npos;
  const VerilogScan scan = scan_verilog(text);
  if (ended && !scan.modules.empty()) return true;
  if (scan.has_directives && scan.modules.empty())
    return text.find("assign") == std::string_view::npos;
  return std::any_of(scan.modules.begin(), scan.modules.end(), [](const ModuleText& module) {
    return module.has_ports && (module.words.contains("assign") || module.words.contains("input") ||
                                module.words.contains("wire"));
  });
}

}  // namespace medcal
