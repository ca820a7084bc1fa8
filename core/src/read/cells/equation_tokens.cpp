#include "read/cells/equation_tokens.hpp"

#include <algorithm>
#include <array>

#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "medcal/error.hpp"

namespace medcal {
namespace {

using Kind = Token::Kind;
using Spelling = std::pair<std::string_view, Kind>;

/// Longer spellings stand before those that start them.
constexpr auto symbols = std::to_array<Spelling>({
    {"1'b0", Kind::zero},
    {"1'b1", Kind::one},
    {"0", Kind::zero},
    {"1", Kind::one},
    {"~^", Kind::equivalence},
    {"^~", Kind::equivalence},
    {"⊙", Kind::equivalence},
    {"\\odot", Kind::equivalence},
    {"^", Kind::parity},
    {"⊕", Kind::parity},
    {"⨁", Kind::parity},
    {"⊻", Kind::parity},
    {"\\oplus", Kind::parity},
    {"&&", Kind::conjunction},
    {"&", Kind::conjunction},
    {"*", Kind::conjunction},
    {".", Kind::conjunction},
    {"·", Kind::conjunction},
    {"⋅", Kind::conjunction},
    {"∙", Kind::conjunction},
    {"•", Kind::conjunction},
    {"×", Kind::conjunction},
    {"∧", Kind::conjunction},
    {"\\cdot", Kind::conjunction},
    {"\\land", Kind::conjunction},
    {"\\wedge", Kind::conjunction},
    {"\\&", Kind::conjunction},
    {"||", Kind::disjunction},
    {"|", Kind::disjunction},
    {"+", Kind::disjunction},
    {"∨", Kind::disjunction},
    {"\\lor", Kind::disjunction},
    {"\\vee", Kind::disjunction},
    {"~", Kind::negation},
    {"!", Kind::negation},
    {"¬", Kind::negation},
    {"\\neg", Kind::negation},
    {"\\lnot", Kind::negation},
    {"\\overline", Kind::negation},
    {"\\bar", Kind::negation},
    {"'", Kind::prime},
    {"’", Kind::prime},
    {"′", Kind::prime},
    {"\u0304", Kind::prime},
    {"\u0305", Kind::prime},
    {"<=", Kind::equals},
    {":=", Kind::equals},
    {"=", Kind::equals},
    {"?", Kind::question},
    {":", Kind::colon},
    {",", Kind::comma},
    {"(", Kind::open},
    {"[", Kind::open},
    {"{", Kind::open},
    {")", Kind::close},
    {"]", Kind::close},
    {"}", Kind::close},
});

constexpr auto keywords = std::to_array<Spelling>({{"not", Kind::negation},
                                                   {"and", Kind::conjunction},
                                                   {"or", Kind::disjunction},
                                                   {"xor", Kind::parity},
                                                   {"xnor", Kind::equivalence},
                                                   {"nand", Kind::nand},
                                                   {"nor", Kind::nor}});

/// A name with its subscript, in any of the forms C_in, C_{in}, a[0] and A₀.
std::string take_name(std::string_view& text) {
  std::size_t end = 0;
  while (end < text.size()) {
    const std::string_view rest = text.substr(end, 24);
    const bool index = rest.size() > 2 && rest[0] == '[' && is_digit(rest[1]) &&
                       rest.find(']') == rest.find_first_not_of("0123456789", 1);
    const std::size_t close = rest.starts_with("_{") ? rest.find('}')
                              : index                ? rest.find(']')
                                                     : std::string_view::npos;
    if (close != std::string_view::npos) {
      end += close + 1;
    } else if (is_letter(rest[0]) || is_digit(rest[0]) || rest[0] == '_') {
      ++end;
    } else if (rest.starts_with("\xE2\x82") || rest.starts_with("\xE1\xB5")) {
      end += std::min<std::size_t>(3, rest.size());
    } else {
      break;
    }
  }
  std::string name(text.substr(0, end));
  text.remove_prefix(end);
  return name;
}

bool skip_dress(std::string_view& text) {
  if (text.starts_with("&=")) return take_prefix(text, "&");
  for (const std::string_view dress : {" ", "\t", "\u00A0", "$", "\\\\", "\\,", "\\;", "\\ ", "\\[",
                                       "\\]", "\\left", "\\right", "\\quad", "`"}) {
    if (take_prefix(text, dress)) return true;
  }
  return false;
}

/// The tokens of one line. A semicolon ends an equation, and gives a comma with that text.
std::vector<Token> tokens_of(std::string_view text, int line) {
  std::vector<Token> tokens;
  while (!text.empty()) {
    if (skip_dress(text)) continue;
    if (take_prefix(text, ";")) {
      tokens.push_back({Kind::comma, line, ";"});
    } else if (is_letter(text[0]) || text[0] == '_') {
      Token token{Kind::name, line, take_name(text)};
      for (const auto& [word, kind] : keywords) {
        if (equal_ignoring_case(token.text, word)) token.kind = kind;
      }
      tokens.push_back(std::move(token));
    } else {
      const auto* symbol = std::find_if(symbols.begin(), symbols.end(), [&](const Spelling& s) {
        return text.starts_with(s.first);
      });
      if (symbol == symbols.end() ||
          (is_digit(symbol->first[0]) && text.size() > symbol->first.size() &&
           is_digit(text[symbol->first.size()]))) {
        refuse_equation(line, "cannot read " +
                                  in_quotes(words_of(text.substr(0, 48)).empty()
                                                ? text
                                                : words_of(text.substr(0, 48))[0]) +
                                  " in an equation");
      }
      take_prefix(text, symbol->first);
      tokens.push_back({symbol->second, line, std::string(symbol->first)});
    }
  }
  return tokens;
}

std::string_view without_comment(std::string_view line) {
  for (const std::string_view mark : {"//", "/*", "#", "%", "--"})
    line = line.substr(0, line.find(mark));
  line = trimmed(line);
  return line.starts_with("\\begin") || line.starts_with("\\end") ? "" : line;
}

bool ends_operand(Kind kind) {
  return kind == Kind::name || kind == Kind::zero || kind == Kind::one || kind == Kind::close ||
         kind == Kind::prime;
}

bool starts_operand(Kind kind) {
  return kind == Kind::name || kind == Kind::zero || kind == Kind::one || kind == Kind::open ||
         kind == Kind::negation;
}

/// Gathers tokens into equations. A new one starts wherever a name stands before "=".
class Splitter {
 public:
  void add_line(const std::vector<Token>& tokens) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const Token& token = tokens[i];
      const Kind next = i + 1 < tokens.size() ? tokens[i + 1].kind : Kind::comma;
      if (token.kind == Kind::name && next == Kind::name &&
          (token.text == "assign" || token.text == "wire")) {
        verilog_ = true;
        open_ = false;
      } else if (token.kind == Kind::name && next == Kind::equals) {
        start(token, i == 0 || tokens[i - 1].kind == Kind::comma);
        ++i;
      } else if (token.text == ";") {
        open_ = false;
      } else {
        append(token, i == 0);
      }
    }
  }

  std::vector<Equation> finish() {
    for (Equation& equation : equations_) {
      // A sentence's comma or full stop may follow an equation.
      std::vector<Token>& tokens = equation.tokens;
      if (!tokens.empty() && (tokens.back().text == "," || tokens.back().text == "."))
        tokens.pop_back();
    }
    if (verilog_ && plus_line_ > 0) {
      refuse_equation(
          plus_line_,
          R"("+" means OR in a textbook but addition in Verilog; write | for OR, or open a whole Verilog module)");
    }
    return std::move(equations_);
  }

 private:
  void start(const Token& target, bool after_break) {
    if (open_ && !after_break)
      refuse_equation(target.line,
                      "an equation has one \"=\"; put the next one on a line of its own");
    equations_.push_back({target, {}});
    open_ = true;
  }

  void append(const Token& token, bool starts_line) {
    const bool stray = open_ && starts_line && starts_operand(token.kind) &&
                       !equations_.back().tokens.empty() &&
                       ends_operand(equations_.back().tokens.back().kind);
    if (!open_ || stray || token.kind == Kind::equals) {
      refuse_equation(token.line,
                      "expected an equation such as Sum = …, with one name on the left, at " +
                          in_quotes(token.text));
    }
    verilog_ |= token.text.starts_with('|');
    if (token.text == "+" && plus_line_ == 0) plus_line_ = token.line;
    equations_.back().tokens.push_back(token);
  }

  std::vector<Equation> equations_;
  bool open_ = false;
  bool verilog_ = false;
  int plus_line_ = 0;
};

}  // namespace

std::vector<Equation> split_equations(std::string_view text) {
  Splitter splitter;
  bool started = false;
  for (LineReader lines(text); lines.next();) {
    const std::string_view line = without_comment(lines.line());
    const bool has_equals = line.find('=') != std::string_view::npos;
    const bool declaration =
        line.starts_with("wire ") || line.starts_with("input ") || line.starts_with("output ");
    // Lines before the first equation are its title.
    started |= has_equals;
    if (started && (has_equals || !declaration)) splitter.add_line(tokens_of(line, lines.number()));
  }
  return splitter.finish();
}

}  // namespace medcal
