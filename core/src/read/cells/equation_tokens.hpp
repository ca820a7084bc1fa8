#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "medcal/error.hpp"

namespace medcal {

struct Token {
  enum class Kind : char {
    name,
    zero,
    one,
    negation,
    prime,
    conjunction,
    disjunction,
    parity,
    equivalence,
    nand,
    nor,
    question,
    colon,
    comma,
    open,
    close,
    equals
  };
  Kind kind;
  int line;
  /// As it was written.
  std::string text;
};

/// One equation: `target` = `tokens`.
struct Equation {
  Token target;
  std::vector<Token> tokens;
};

[[noreturn]] inline void refuse_equation(int line, const std::string& cause) {
  throw Error(code::bad_equation, cause, "", line);
}

/// Cuts textbook, LaTeX or Verilog notation into equations. Throws Error, with the line.
std::vector<Equation> split_equations(std::string_view text);

}  // namespace medcal
