#include <unordered_map>
#include <utility>

#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "read/netlists/wiring.hpp"

namespace medcal {
namespace {

using Words = std::vector<std::string_view>;

class BlifReader {
 public:
  explicit BlifReader(std::string_view text) : lines_(text) {}

  Network read() {
    while (next_statement() && words_[0] != ".end") {
      if (words_[0].starts_with('.')) {
        finish_cover();
        read_command();
      } else {
        read_cube();
      }
    }
    finish_cover();
    if (outputs_ == 0) refuse("the netlist has no .outputs");
    return wiring_.resolve();
  }

 private:
  /// The gate whose cubes are being read.
  struct Cover {
    Wiring::Net output;
    std::vector<Wiring::Net> inputs;
    int line;
    bool is_undefined;
    std::string cubes = {};
    std::optional<bool> value = std::nullopt;
  };

  [[noreturn]] void refuse(const std::string& cause) const {
    throw Error(code::bad_netlist, cause, "", line_);
  }

  /// Reads the words up to a line end that no backslash continues.
  bool next_statement() {
    words_.clear();
    while (lines_.next()) {
      if (words_.empty()) line_ = lines_.number();
      std::string_view text = trimmed(lines_.line().substr(0, lines_.line().find('#')));
      const bool continued = text.ends_with('\\');
      if (continued) text.remove_suffix(1);
      for (const std::string_view word : words_of(text)) words_.push_back(word);
      if (!continued && !words_.empty()) break;
    }
    return !words_.empty();
  }

  Wiring::Net net(std::string_view name) {
    const auto [place, is_new] = nets_.try_emplace(name, 0);
    if (is_new) place->second = wiring_.add_net(std::string(name), line_);
    return place->second;
  }

  void read_command() {
    const std::string_view command = words_[0];
    const Words names(words_.begin() + 1, words_.end());
    if (command == ".inputs") {
      for (const std::string_view name : names) wiring_.add_input(net(name), line_);
    } else if (command == ".outputs") {
      for (const std::string_view name : names) wiring_.add_output(net(name));
      outputs_ += names.size();
    } else if (command == ".names") {
      if (names.empty()) refuse(".names needs at least an output");
      cover_ = Cover{net(names.back()), {}, line_, names.back() == "$undef"};
      for (std::size_t i = 0; i + 1 < names.size(); ++i) cover_->inputs.push_back(net(names[i]));
    } else if ((command == ".conn" || command == ".barbuf") && names.size() == 2) {
      wiring_.drive(net(names[1]), {net(names[0])}, "1", true, line_);
    } else if (command == ".model") {
      if (std::exchange(has_model_, true))
        refuse("a second .model starts before the .end of the first");
    } else {
      skip_or_refuse(command, names);
    }
  }

  void skip_or_refuse(std::string_view command, const Words& names) const {
    if (command == ".latch" || command == ".mlatch" || command == ".clock") {
      throw Error(code::not_combinational,
                  "the netlist has a latch or a clock; an adder must be combinational", "", line_);
    }
    if (command == ".subckt" || command == ".gate") {
      refuse("the module " + in_quotes(names.empty() ? "" : names[0]) +
             " is missing from this model; write a flat netlist of .names alone "
             "(in Yosys: flatten; aigmap; write_blif, or in ABC: strash; write_blif)");
    }
    for (const std::string_view remark :
         {".attr", ".cname", ".param", ".area", ".delay", ".wire_load", ".default_", ".input_",
          ".output_", ".max_input_load"}) {
      if (command.starts_with(remark)) return;
    }
    refuse("the BLIF command " + in_quotes(command) + " is not read here");
  }

  void read_cube() {
    if (!cover_) refuse(in_quotes(words_[0]) + " stands outside any .names");
    const std::size_t inputs = cover_->inputs.size();
    const std::string_view cube = inputs == 0 ? "" : words_[0];
    const std::string_view value = words_.back();
    if (words_.size() != (inputs == 0 ? 1U : 2U) || cube.size() != inputs ||
        cube.find_first_not_of("01-") != std::string_view::npos || (value != "0" && value != "1")) {
      refuse("this row must have " + std::to_string(inputs) +
             " inputs, each 0, 1 or -, and then one output, 0 or 1");
    }
    if (cover_->value && *cover_->value != (value == "1"))
      refuse("the rows of one .names must all have the same output");
    cover_->value = value == "1";
    cover_->cubes += cube;
  }

  void finish_cover() {
    if (!cover_) return;
    if (cover_->is_undefined && !cover_->value) {
      wiring_.drive_unknown(
          cover_->output,
          Error(code::bad_netlist,
                "can be undefined: it depends on an undriven wire or an x ($undef)"));
    } else {
      // With no rows at all, a net is 0.
      wiring_.drive(cover_->output, cover_->inputs, cover_->cubes,
                    cover_->value.value_or(!cover_->inputs.empty()), cover_->line);
    }
    cover_.reset();
  }

  LineReader lines_;
  Words words_;
  int line_ = 0;
  Wiring wiring_{code::bad_netlist};
  std::unordered_map<std::string_view, Wiring::Net> nets_;
  std::optional<Cover> cover_;
  std::size_t outputs_ = 0;
  bool has_model_ = false;
};

}  // namespace

Network read_blif(std::string_view text) { return BlifReader(text).read(); }

}  // namespace medcal
