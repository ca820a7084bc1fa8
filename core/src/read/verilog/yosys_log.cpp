#include <algorithm>
#include <array>
#include <optional>

#include "base/text/lines.hpp"
#include "medcal/verilog.hpp"
#include "read/name_list.hpp"
#include "read/netlists/known_gates.hpp"
#include "read/verilog/lexer.hpp"
#include "read/verilog/library.hpp"
#include "read/verilog/places.hpp"

namespace medcal {
namespace {

/// What simulators run and Yosys does not take, each with a way round it.
struct Construct {
  std::string_view words;
  std::string_view way_out;
};

constexpr auto constructs = std::to_array<Construct>({
    {" while do forever foreach ",
     "write a for loop with fixed bounds, and put its condition in an if"},
    {" return ", "assign the result to the function's name, as in f = x | y;"},
    {" break continue disable ", "let the loop run to its end, with a flag that skips the rest"},
    {" import ", "write the package's name before each use, as in pkg::WIDTH"},
    {" real realtime shortreal time string ", "use integer or a vector of bits"},
    {" wait fork force release deassign ", "use assign or always @*, with no timing"},
    {" inside ", "compare with == and ||"},
    {" pullup pulldown trireg tri0 tri1 highz0 highz1 ", "drive the wire with assign"},
});

/// Words that may stand where an instance's module or name does.
constexpr std::string_view statement_words =
    " module macromodule primitive function task automatic static void begin end else if for case "
    "casez casex default while repeat return assign always always_comb initial generate "
    "endgenerate endcase endfunction endtask endspecify integer int logic bit reg wire signed "
    "unsigned posedge negedge unique priority assert assume cover property pullup pulldown ";

/// One error line of Yosys.
struct Complaint {
  std::string_view message;
  /// As `Places` counts it; 0 for none.
  int line;

  [[nodiscard]] bool has(std::string_view words) const {
    return message.find(words) != std::string_view::npos;
  }
  [[nodiscard]] bool is_of_syntax() const { return has("syntax error") || has("SystemVerilog"); }

  /// The first name that it quotes, as in `\name'.
  [[nodiscard]] std::string_view quoted_name() const {
    std::string_view rest = message.substr(std::min(message.find('`') + 1, message.size()));
    take_prefix(rest, "\\");
    return rest.substr(0, rest.find_first_of("'`"));
  }
};

/// Of a run as SystemVerilog and a run as Verilog, the one that came further knows the cause.
std::optional<Complaint> last_word(std::string_view log, const Places& places) {
  constexpr std::string_view mark = "ERROR: ";
  std::optional<Complaint> chosen;
  for (LineReader lines(log); lines.next();) {
    const std::size_t at = lines.line().find(mark);
    if (at == std::string_view::npos) continue;
    const Complaint next{lines.line().substr(at + mark.size(), 300), places.find_in(lines.line())};
    const bool came_further =
        chosen && chosen->is_of_syntax() &&
        (next.line > chosen->line || (next.line == 0 && !next.is_of_syntax()));
    if (!chosen || came_further) chosen = next;
  }
  return chosen;
}

/// Finds the cause of a complaint in the modules that Yosys was given.
class Explainer {
 public:
  Explainer(const std::vector<SourceFile>& files, const Places& places, std::string_view top)
      : files_(files), places_(places), library_(files) {
    std::vector<Definition> tops = library_.modules();
    if (!top.empty())
      std::erase_if(tops, [&](const Definition& one) { return one.module->name != top; });
    for (const Definition& used : library_.reachable_from(tops)) needed_.insert(used.module);
  }

  [[nodiscard]] Error explain(const Complaint& complaint) const {
    if (complaint.has("is not part of the design")) return missing_modules(complaint.quoted_name());
    if (complaint.has("for defparam")) {
      return {code::unknown_name,
              "the module has no parameter " + in_quotes(complaint.quoted_name()), "parameters"};
    }
    if (const std::optional<Error> refusal = unread_construct(complaint)) return *refusal;
    const int line = complaint.line;
    if (complaint.has("for-loop is not constant") || complaint.has("Repeat loops"))
      return refusal(
          "this loop's bounds depend on a signal; give it fixed bounds, and put the condition in "
          "an if",
          line);
    if (complaint.has("syntax error")) {
      const std::string_view text = trimmed(places_.text_of(line));
      return refusal("there is a syntax error, or a construct that Yosys does not know, " +
                         (text.empty() ? "at the end" : "in or just before " + in_quotes(text)) +
                         "; mend it, or write it in plain Verilog-2005",
                     line);
    }
    if (complaint.has("Assert") || complaint.has("Abort"))
      return refusal(
          "Yosys fails on a construct in this design, and does not say which; write it with plain "
          "assign statements, or synthesise it with another tool and open the netlist",
          line);
    return refusal("Yosys cannot read this: " + std::string(complaint.message) +
                       (complaint.has("include file") ? "; give that file as well" : ""),
                   line);
  }

 private:
  static Error refusal(std::string cause, int line) {
    return {code::bad_verilog, std::move(cause), "", line};
  }

  /// Calls `see(tokens, index, line)` for each token of the needed modules.
  template <class See>
  void for_each_token(See see) const {
    for (std::size_t file = 0; file < files_.size(); ++file) {
      const std::string_view text = files_[file].text;
      const VerilogTokens tokens(text);
      const std::vector<ModuleText>& modules = library_.scans[file].modules;
      auto module = modules.begin();
      for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::size_t at = tokens[i].data() - text.data();
        while (module != modules.end() && module->end <= at) ++module;
        // What lies between modules, such as a package, goes to Yosys too.
        if (module == modules.end() || at < module->begin || needed_.contains(&*module))
          see(tokens, i, places_.line_in(file, tokens.line(i)));
      }
    }
  }

  [[nodiscard]] std::optional<Error> unread_construct(const Complaint& complaint) const {
    const bool is_while = complaint.has("While loops");
    if (!is_while && !complaint.has("syntax error") && !complaint.has("resolve task name"))
      return std::nullopt;
    std::optional<Error> found;
    for_each_token([&](const VerilogTokens& tokens, std::size_t i, int line) {
      // Yosys gives no line for a while loop, and a parser may stumble one token late.
      const bool ends_line_before = line + 1 == complaint.line && i + 1 < tokens.size() &&
                                    tokens.line(i + 1) > tokens.line(i);
      if (found || (is_while ? tokens[i] != "while" : line != complaint.line && !ends_line_before))
        return;
      for (const Construct& construct : constructs) {
        if (!is_among(tokens[i], construct.words)) continue;
        found = refusal("Yosys, which reads Verilog here, does not take " + in_quotes(tokens[i]) +
                            "; " + std::string(construct.way_out),
                        line);
      }
    });
    return found;
  }

  /// Yosys stops at the first missing module, and gives no line for it.
  [[nodiscard]] Error missing_modules(std::string_view first) const {
    std::set<std::string_view> seen;
    std::vector<std::string> names;
    int first_line = 0;
    const auto is_own_name = [](std::string_view token) {
      return is_verilog_name(token) && !is_among(token, statement_words) &&
             !is_among(token, gate_keywords);
    };
    for_each_token([&](const VerilogTokens& tokens, std::size_t i, int line) {
      const std::string_view type = unescaped(tokens[i]);
      const std::size_t name = tokens.past_delay(i + 1);
      const bool is_instance =
          is_own_name(tokens[i]) && is_own_name(tokens[name]) &&
          tokens[tokens.past("[", name + 1)] == "(" &&
          !is_among(tokens[i - 1], " function automatic : `ifdef `ifndef `define ");
      const bool is_missing = type == first || (is_instance && known_gate(type).empty() &&
                                                !library_.definitions.contains(std::string(type)));
      if (!is_missing || !seen.insert(type).second) return;
      if (names.empty()) first_line = line;
      names.push_back(in_quotes(type));
    });
    if (!seen.contains(first)) names.push_back(in_quotes(first));
    return refusal("the " + named_subject("module", names) + " missing; give the " +
                       (names.size() == 1 ? "file that defines it" : "files that define them") +
                       " as well",
                   first_line);
  }

  const std::vector<SourceFile>& files_;
  const Places& places_;
  Library library_;
  std::set<const ModuleText*> needed_;
};

}  // namespace

Error elaboration_error(const std::vector<SourceFile>& files, std::string_view log) {
  return elaboration_error(files, log, "");
}

Error elaboration_error(const std::vector<SourceFile>& files, std::string_view log,
                        std::string_view top) {
  const Places places(files);
  if (const std::optional<Complaint> complaint = last_word(log, places))
    return places.localised(Explainer(files, places, top).explain(*complaint));
  return {code::bad_verilog,
          "Yosys stopped without a result; the design may be too large, or recursive without end"};
}

}  // namespace medcal
