#include "read/cells/equations.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/text/lines.hpp"
#include "medcal/limits.hpp"
#include "read/cells/cube.hpp"
#include "read/cells/equation_tokens.hpp"
#include "read/cells/layout.hpp"
#include "read/cells/plain_text.hpp"
#include "read/netlists/wiring.hpp"

namespace medcal {
namespace {

using Kind = Token::Kind;
using Net = Wiring::Net;

/// A name without its case and its punctuation, so that C_in and Cin are one.
std::string canonical(std::string_view name) {
  std::string text = lower_case(plain_text(name));
  std::erase_if(text, [](char c) { return c == '_' || c == '[' || c == ']'; });
  return text;
}

/// The names that equations may use: their own targets, and the cell's inputs.
class Scope {
 public:
  Scope(const std::vector<Equation>& equations, Wiring& wiring) : wiring_(wiring) {
    for (const Equation& equation : equations) {
      const Net net = wiring.add_net(equation.target.text, equation.target.line);
      if (!names_.emplace(canonical(equation.target.text), net).second)
        refuse_equation(equation.target.line,
                        in_quotes(equation.target.text) + " is defined twice");
      targets.push_back(net);
    }
    find_outputs(equations);
    add_inputs();
  }

  /// The nets that a name stands for. Run together, as in ABCin, it is a product of several.
  std::vector<Net> factors(const Token& token) {
    constexpr std::size_t longest_factor = 24;
    const std::string name = canonical(token.text);
    std::vector<Net> nets;
    for (std::size_t start = 0; start < name.size();) {
      std::size_t length = start == 0 && names_.contains(name)
                               ? name.size()
                               : std::min(longest_factor, name.size() - start);
      while (length > 0 && !names_.contains(name.substr(start, length))) --length;
      if (length == 0) break;
      nets.push_back(use(names_.at(name.substr(start, length))));
      if (nets.back() > carry_in_) note_spelling(name[start], token);
      start += length;
      if (start == name.size()) return nets;
    }
    const std::string range = k == 1 ? "A, B"
                                     : "A" + std::to_string(base_) + " to A" +
                                           std::to_string(base_ + k - 1) + ", the same for B,";
    refuse_equation(token.line, "unknown name " + in_quotes(token.text) + "; the inputs are " +
                                    range + " and Cin");
  }

  std::vector<Net> targets;
  int k = 1;

  [[nodiscard]] bool is_used(Net net) const { return used_.contains(net); }
  [[nodiscard]] bool uses_carry_in() const { return is_used(carry_in_); }

 private:
  Net use(Net net) {
    used_.insert(net);
    return net;
  }

  /// Beside A and B, an x is more likely meant as a sign for AND.
  void note_spelling(char letter, const Token& token) {
    const bool is_xy = letter == 'x' || letter == 'y';
    if (spelled_xy_.value_or(is_xy) != is_xy)
      refuse_equation(token.line,
                      "the operands are A and B, or X and Y, but not both; write AND as * or &");
    spelled_xy_ = is_xy;
  }

  void find_outputs(const std::vector<Equation>& equations) {
    // Beside a plain S or C, numbered ones are only steps on the way.
    constexpr int unnumbered = 1 << 20;
    std::map<int, std::size_t> sums;
    std::vector<std::size_t> carries;
    std::map<int, std::size_t> bare_carries;
    for (std::size_t i = 0; i < equations.size(); ++i) {
      const Token& target = equations[i].target;
      const SignalName name = parse_signal_name(target.text);
      if (name.variant == Variant::exact || name.variant == Variant::other ||
          name.variant == Variant::inverted)
        continue;
      const auto add_to = [&](std::map<int, std::size_t>& outputs) {
        if (!outputs.emplace(name.index.value_or(unnumbered), i).second)
          refuse_equation(target.line,
                          in_quotes(target.text) + " defines the same output a second time");
      };
      if (name.role == Role::sum) add_to(sums);
      // With C_{i-1} going in, C_i is the carry that goes out.
      if (name.role == Role::carry || canonical(target.text) == "ci") add_to(bare_carries);
      if (name.role == Role::carry_out) carries.push_back(i);
    }
    if (sums.empty()) refuse_equation(0, "there is no equation for the sum (Sum = …)");
    if (sums.contains(unnumbered)) sums = {{0, sums[unnumbered]}};
    // Of the carries C1, C2 and so on, the highest goes out.
    if (carries.empty() && !bare_carries.empty()) carries.push_back(bare_carries.rbegin()->second);
    if (carries.empty()) refuse_equation(0, "there is no equation for the carry-out (Cout = …)");
    if (carries.size() > 1)
      refuse_equation(equations[carries[1]].target.line, "the carry-out is defined a second time");
    check_cell_width(sums.size());
    k = static_cast<int>(sums.size());
    base_ = sums.begin()->first;
    if (sums.rbegin()->first != base_ + k - 1)
      refuse_equation(0, "the sum's bits are not numbered in a row");
    for (const auto& [index, equation] : sums) wiring_.add_output(use(targets[equation]));
    wiring_.add_output(use(targets[carries[0]]));
  }

  /// In the order of a Circuit's inputs.
  void add_inputs() {
    const auto add = [&](const std::string& name, std::initializer_list<std::string> spellings) {
      const Net net = wiring_.add_net(name, 0);
      wiring_.add_input(net, 0);
      for (const std::string& spelling : spellings) names_.emplace(spelling, net);
      return net;
    };
    const std::string first = std::to_string(base_);
    carry_in_ = add("Cin", {"cin", "ci", "ci-1", "z", "c", "carryin", "c" + first, "cin" + first});
    for (int bit = 0; bit < k; ++bit) {
      const std::string index = std::to_string(base_ + bit);
      const std::string bare = k == 1 ? "" : index;
      const std::string general = k == 1 ? "i" : index;
      add("A" + bare,
          {"a" + index, "x" + index, "a" + bare, "x" + bare, "a" + general, "x" + general});
      add("B" + bare,
          {"b" + index, "y" + index, "b" + bare, "y" + bare, "b" + general, "y" + general});
    }
  }

  Wiring& wiring_;
  std::map<std::string, Net> names_;
  int base_ = 0;
  Net carry_in_ = 0;
  std::set<Net> used_;
  std::optional<bool> spelled_xy_;
};

/// From the loosest binding to the tightest: ?:, OR, XOR, AND, NOT. Verilog and textbooks agree.
class Parser {
 public:
  Parser(const Equation& equation, Scope& scope, Wiring& wiring)
      : tokens_(equation.tokens), line_(equation.target.line), scope_(scope), wiring_(wiring) {}

  Net parse() {
    const Net net = choice();
    if (next_ < tokens_.size())
      refuse_equation(tokens_[next_].line, "did not expect " + in_quotes(tokens_[next_].text));
    return net;
  }

 private:
  [[nodiscard]] bool at(Kind kind) const {
    return next_ < tokens_.size() && tokens_[next_].kind == kind;
  }

  bool take(Kind kind) {
    if (!at(kind)) return false;
    line_ = tokens_[next_++].line;
    return true;
  }

  void expect(Kind kind, const std::string& what) {
    if (!take(kind))
      refuse_equation(line_,
                      "expected " + what +
                          (next_ < tokens_.size() ? " before " + in_quotes(tokens_[next_].text)
                                                  : " at the end"));
  }

  Net gate(std::initializer_list<Net> inputs, std::string_view cubes) {
    const Net net = wiring_.add_net("", line_);
    wiring_.drive(net, inputs, cubes, true, line_);
    return net;
  }

  Net choice() {
    if (++depth_ > limits::nesting + 1) {
      throw Error(code::limit,
                  "the equation nests deeper than the limit of " + std::to_string(limits::nesting),
                  "", line_);
    }
    Net net = sum();
    if (take(Kind::question)) {
      const Net if_high = choice();
      expect(Kind::colon, "\":\"");
      const Net if_low = choice();
      net = gate({net, if_high, if_low}, "11-0-1");
    }
    --depth_;
    return net;
  }

  /// NAND and NOR do not associate, so a row of them has no one meaning.
  void refuse_in_a_row(bool in_a_row) const {
    if (in_a_row)
      refuse_equation(line_, "NAND and NOR need brackets when more operators stand beside them");
  }

  Net sum() {
    Net net = parity();
    for (bool first = true; at(Kind::disjunction) || at(Kind::nor); first = false) {
      const bool inverted = !take(Kind::disjunction) && take(Kind::nor);
      net = gate({net, parity()}, inverted ? "00" : "1--1");
      refuse_in_a_row(inverted && (!first || at(Kind::disjunction) || at(Kind::nor)));
    }
    return net;
  }

  Net parity() {
    Net net = product();
    while (at(Kind::parity) || at(Kind::equivalence)) {
      const bool inverted = !take(Kind::parity) && take(Kind::equivalence);
      net = gate({net, product()}, inverted ? "0011" : "0110");
    }
    return net;
  }

  [[nodiscard]] bool at_factor() const {
    return at(Kind::conjunction) || at(Kind::nand) || at(Kind::name) || at(Kind::open) ||
           at(Kind::negation);
  }

  Net product() {
    Net net = factor();
    for (bool first = true; at_factor(); first = false) {
      const bool inverted = !take(Kind::conjunction) && take(Kind::nand);
      net = gate({net, factor()}, inverted ? "0--0" : "11");
      refuse_in_a_row(inverted && (!first || at_factor()));
    }
    return net;
  }

  /// In a name such as ABCin, a NOT before it goes to its first factor and a prime to its last.
  Net factor() {
    bool negated = false;
    while (take(Kind::negation)) negated = !negated;
    std::vector<Net> nets = atom();
    while (take(Kind::prime)) nets.back() = gate({nets.back()}, "0");
    if (negated) nets.front() = gate({nets.front()}, "0");
    Net net = nets.front();
    for (std::size_t i = 1; i < nets.size(); ++i) net = gate({net, nets[i]}, "11");
    return net;
  }

  std::vector<Net> atom() {
    if (at(Kind::zero) || at(Kind::one))
      return {wiring_.constant(!take(Kind::zero) && take(Kind::one))};
    if (take(Kind::open)) {
      const Net net = choice();
      expect(Kind::close, "a closing bracket");
      return {net};
    }
    expect(Kind::name, "a name");
    const Token& name = tokens_[next_ - 1];
    if (!equal_ignoring_case(name.text, "maj") && !equal_ignoring_case(name.text, "majority"))
      return scope_.factors(name);
    expect(Kind::open, "\"(\"");
    const Net x = choice();
    expect(Kind::comma, "\",\"");
    const Net y = choice();
    expect(Kind::comma, "\",\"");
    const Net z = choice();
    expect(Kind::close, "a closing bracket");
    return {gate({x, y, z}, "11-1-1-11")};
  }

  const std::vector<Token>& tokens_;
  std::size_t next_ = 0;
  int line_;
  int depth_ = 0;
  Scope& scope_;
  Wiring& wiring_;
};

}  // namespace

Cell read_equations(std::string_view text) {
  const std::vector<Equation> equations = split_equations(text);
  Wiring wiring(code::bad_equation);
  Scope scope(equations, wiring);
  for (std::size_t i = 0; i < equations.size(); ++i) {
    wiring.drive(scope.targets[i], {Parser(equations[i], scope, wiring).parse()}, "1", true,
                 equations[i].target.line);
  }
  for (std::size_t i = 0; i < equations.size(); ++i) {
    const Token& target = equations[i].target;
    if (scope.is_used(scope.targets[i]) || parse_variant(target.text) == Variant::exact) continue;
    refuse_equation(target.line, in_quotes(target.text) +
                                     " is never used; if it is the approximate output, name it Sum "
                                     "or Cout, and remove the exact one");
  }
  const Network network = wiring.resolve();
  Circuit circuit(scope.k);
  std::vector<Signal> inputs(network.input_names.size());
  for (std::size_t i = 0; i < inputs.size(); ++i) inputs[i] = Logic::input(i);
  circuit.outputs = circuit.copy(network.logic, inputs, network.outputs);
  circuit.has_carry_in = true;
  Cell full = cell_of(circuit);
  // A named cell such as AMA5 keeps its name, though it never reads its carry-in.
  if (scope.uses_carry_in() || name_of(full)) return full;
  circuit.has_carry_in = false;
  return cell_of(circuit);
}

bool looks_like_equations(std::string_view text) {
  for (LineReader lines(text); lines.next();) {
    for (const std::string_view statement : split(lines.line(), ';')) {
      const std::size_t equals = statement.find('=');
      if (equals == std::string_view::npos) continue;
      for (const std::string_view word :
           words_of(statement.substr(0, std::min<std::size_t>(equals, 80)))) {
        const Role role = parse_signal_name(word).role;
        if (role == Role::sum || role == Role::carry_out || role == Role::carry) return true;
      }
    }
  }
  return false;
}

}  // namespace medcal
