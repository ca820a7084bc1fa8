#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "base/text/words.hpp"

namespace medcal {

/// Code that is copied from a web page often has these for spaces.
inline constexpr std::string_view no_break_space = "\u00A0";

inline bool is_word_character(char c) { return is_name_character(c) || c == '$' || c == '`'; }

/// Gives words, strings and single marks, and passes over comments.
class VerilogLexer {
 public:
  explicit VerilogLexer(std::string_view text) : text_(text) {}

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

/// A text's tokens, as views into it, to look ahead in.
class VerilogTokens {
 public:
  explicit VerilogTokens(std::string_view text) {
    VerilogLexer lexer(text);
    for (std::string_view token = lexer.next(); !token.empty(); token = lexer.next()) {
      tokens_.push_back(token);
      lines_.push_back(lexer.line());
    }
    // Brackets are paired once, so that no text makes looking past them slow.
    ends_.resize(tokens_.size(), tokens_.size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      if (tokens_[i] == "(" || tokens_[i] == "[" || tokens_[i] == "{") open.push_back(i);
      if (open.empty() || (tokens_[i] != ")" && tokens_[i] != "]" && tokens_[i] != "}")) continue;
      ends_[open.back()] = i + 1;
      open.pop_back();
    }
  }

  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  /// Empty beyond either end.
  std::string_view operator[](std::size_t i) const { return i < size() ? tokens_[i] : ""; }
  [[nodiscard]] int line(std::size_t i) const { return lines_[i]; }

  /// The index past the group that `bracket` opens at i; i itself if it opens none there.
  [[nodiscard]] std::size_t past(std::string_view bracket, std::size_t i) const {
    return (*this)[i] == bracket ? ends_[i] : i;
  }

  /// The index past a delay or a list of parameters, such as #1.5 or #(8), if one stands at i.
  [[nodiscard]] std::size_t past_delay(std::size_t i) const {
    if ((*this)[i] != "#") return i;
    return (*this)[i + 1] == "(" ? ends_[i + 1] : (*this)[i + 2] == "." ? i + 4 : i + 2;
  }

 private:
  std::vector<std::string_view> tokens_;
  std::vector<int> lines_;
  std::vector<std::size_t> ends_;
};

inline bool is_verilog_name(std::string_view token) {
  return !token.empty() && (is_letter(token[0]) || token[0] == '_' || token[0] == '\\');
}

/// A backslash lets a name hold any sign, and is no part of it.
inline std::string_view unescaped(std::string_view name) {
  take_prefix(name, "\\");
  return name;
}

/// Verilog's own gates.
inline constexpr std::string_view gate_keywords =
    " and nand or nor xor xnor buf not bufif0 bufif1 notif0 notif1 ";

}  // namespace medcal
