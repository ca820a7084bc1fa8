#include <algorithm>
#include <set>

#include "base/text/words.hpp"
#include "medcal/verilog.hpp"
#include "read/verilog/places.hpp"
#include "read/verilog/scan.hpp"

namespace medcal {
namespace {

struct Definition {
  std::size_t file;
  const ModuleText* module;
};

/// The modules of several files that have ports, and who uses whom.
class Library {
 public:
  explicit Library(const std::vector<SourceFile>& files) {
    for (const SourceFile& file : files) scans.push_back(scan_verilog(file.text));
    for (std::size_t file = 0; file < files.size(); ++file) {
      for (const ModuleText& module : scans[file].modules) {
        // More definitions of one name than any real project has would only cost time.
        if (module.has_ports && definitions.count(module.name) < 256)
          definitions.emplace(module.name, Definition{file, &module});
      }
    }
    for (const VerilogScan& scan : scans) {
      for (const std::string& word : scan.macro_words) {
        if (definitions.contains(word)) named_in_macros_.insert(word);
      }
    }
  }

  /// The definitions that a module uses. One in its own file hides those in others.
  [[nodiscard]] std::vector<Definition> used_by(const Definition& user) const {
    std::vector<Definition> used;
    const auto add = [&](const std::string& name) {
      const auto [first, last] = definitions.equal_range(name);
      const bool has_own = std::any_of(
          first, last, [&](const auto& entry) { return entry.second.file == user.file; });
      for (auto entry = first; entry != last && name != user.module->name; ++entry) {
        if (!has_own || entry->second.file == user.file) used.push_back(entry->second);
      }
    };
    const std::set<std::string>& words = user.module->words;
    for (const std::string& word : words) add(word);
    // A macro may stand for a module's name.
    if (const auto macro = words.lower_bound("`");
        macro != words.end() && macro->starts_with('`')) {
      for (const std::string& name : named_in_macros_) add(name);
    }
    return used;
  }

  [[nodiscard]] std::vector<Definition> reachable_from(
      const std::vector<Definition>& starts) const {
    std::vector<Definition> found = starts;
    std::set<const ModuleText*> seen;
    for (const Definition& start : starts) seen.insert(start.module);
    for (std::size_t i = 0; i < found.size(); ++i) {
      for (const Definition& used : used_by(found[i])) {
        if (seen.insert(used.module).second) found.push_back(used);
      }
    }
    return found;
  }

  /// The modules that no other uses.
  [[nodiscard]] std::vector<Definition> unused() const {
    std::set<const ModuleText*> used;
    for (const auto& [name, definition] : definitions) {
      for (const Definition& other : used_by(definition)) used.insert(other.module);
    }
    std::vector<Definition> found;
    for (const auto& [name, definition] : definitions) {
      if (!used.contains(definition.module)) found.push_back(definition);
    }
    return found;
  }

  /// The modules that may be an adder's top. A file of cells may hold a few that the adder does
  /// not use, which makes them no adders themselves.
  [[nodiscard]] std::vector<Definition> roots() const {
    std::vector<Definition> found = unused();
    std::set<std::size_t> libraries;
    for (const auto& [name, definition] : definitions) {
      for (const Definition& used : used_by(definition)) {
        if (used.file != definition.file) libraries.insert(used.file);
      }
    }
    const auto in_library = [&](const Definition& root) {
      return libraries.contains(root.file) && !root.module->has_vectors;
    };
    if (!std::all_of(found.begin(), found.end(), in_library)) std::erase_if(found, in_library);
    return found;
  }

  std::vector<VerilogScan> scans;
  std::multimap<std::string, Definition> definitions;

 private:
  std::set<std::string> named_in_macros_;
};

std::vector<std::string> names_of(const std::vector<Definition>& definitions) {
  std::set<std::string> names;
  for (const Definition& definition : definitions) names.insert(definition.module->name);
  return {names.begin(), names.end()};
}

std::string listed(std::vector<std::string> names) {
  constexpr std::size_t most_listed = 12;
  if (names.size() <= most_listed) return joined(names, ", ");
  names.resize(most_listed);
  return joined(names, ", ") + ", …";
}

bool is_made_of(std::string_view text, std::string_view extra) {
  const auto allowed = [extra](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || extra.find(c) != std::string_view::npos;
  };
  return !text.empty() && std::all_of(text.begin(), text.end(), allowed);
}

Definition choose_top(const Library& library, std::string_view top) {
  if (library.definitions.empty())
    throw Error(code::bad_verilog,
                "there is no module with ports here, only a test bench or a header");
  std::vector<Definition> all;
  for (const auto& [name, definition] : library.definitions) {
    if (name == top) return definition;
    all.push_back(definition);
  }
  if (!top.empty())
    throw Error(
        code::needs_top,
        "there is no module " + in_quotes(top) + "; the modules are " + listed(names_of(all)),
        "top")
        .with_remedy(remedy::choose_top);
  const std::vector<Definition> roots = library.roots();
  if (names_of(roots).size() == 1) return roots[0];
  throw Error(code::needs_top, "any of these modules could be the adder: " +
                                   listed(names_of(roots.empty() ? all : roots)))
      .with_remedy(remedy::choose_top, "choose one with --top");
}

/// The text with the modules that the top does not need blanked out, and every line in its place.
std::string needed_text(const SourceFile& file, const VerilogScan& scan,
                        const std::set<std::string>& needed) {
  std::string text = file.text;
  for (std::size_t at = text.find(no_break_space); at != std::string::npos;
       at = text.find(no_break_space, at)) {
    text.replace(at, no_break_space.size(), no_break_space.size(), ' ');
  }
  for (const ModuleText& module : scan.modules) {
    if (needed.contains(module.name)) continue;
    // Directives stay, since an `ifdef or a `define may reach beyond the module.
    bool in_directive = false;
    for (std::size_t i = module.begin, line_start = 0; i < module.end; ++i) {
      if (text[i] == '\n') line_start = i + 1;
      const std::string_view rest = std::string_view(text).substr(i, 8);
      const bool conditional = rest.starts_with("`if") || rest.starts_with("`els") ||
                               rest.starts_with("`endif") || rest.starts_with("`define");
      if (conditional && line_start > 0 && file.text.find_first_not_of(" \t", line_start) == i)
        in_directive = true;
      if (text[i] == '\n') in_directive = in_directive && text[i - 1] == '\\';
      if (!in_directive && text[i] != '\n') text[i] = ' ';
    }
  }
  return text;
}

std::string parameter_flags(const std::map<std::string, std::string>& parameters) {
  std::string flags;
  for (const auto& [name, value] : parameters) {
    if (!is_made_of(name, "$") || !is_made_of(value, "'")) {
      throw Error(
          code::bad_value,
          in_quotes(std::string(name).append("=").append(value)) +
              " must be a parameter's name and a number that is not negative, such as WIDTH=8",
          "parameters");
    }
    flags.append(" -chparam ").append(name).append(" ").append(value);
  }
  return flags;
}

}  // namespace

std::vector<std::string> verilog_modules(const std::vector<SourceFile>& files) {
  const Library library(files);
  std::vector<Definition> all;
  for (const auto& [name, definition] : library.definitions) all.push_back(definition);
  return names_of(all);
}

std::vector<std::vector<std::size_t>> group_verilog(const std::vector<SourceFile>& files,
                                                    std::string_view top) {
  const Library library(files);
  const auto named = library.definitions.equal_range(std::string(top));
  const bool one_top = std::distance(named.first, named.second) == 1;
  std::map<std::size_t, std::vector<Definition>> roots_by_file;
  for (const Definition& root : one_top ? std::vector{named.first->second} : library.roots())
    roots_by_file[root.file].push_back(root);

  std::vector<std::vector<std::size_t>> groups;
  for (const auto& [file, roots] : roots_by_file) {
    std::set<std::size_t> others;
    for (const Definition& used : library.reachable_from(roots)) others.insert(used.file);
    for (std::size_t header = 0; header < files.size(); ++header) {
      if (library.scans[header].modules.empty()) others.insert(header);
    }
    others.erase(file);
    groups.emplace_back(1, file).insert(groups.back().end(), others.begin(), others.end());
  }
  if (groups.empty() && !files.empty()) {
    groups.emplace_back();
    for (std::size_t file = 0; file < files.size(); ++file) groups[0].push_back(file);
  }
  return groups;
}

YosysJob plan_elaboration(const std::vector<SourceFile>& files, std::string_view top,
                          const std::map<std::string, std::string>& parameters) {
  const Library library(files);
  const Definition chosen = choose_top(library, top);
  YosysJob job{chosen.module->name, {}, {}, "netlist.json", {}};
  if (!is_made_of(job.top, "$"))
    throw Error(code::bad_verilog, "the top module " + in_quotes(job.top) + " needs a plain name");

  std::vector<std::set<std::string>> needed(files.size());
  // Under `ifdef, the top may have several texts.
  std::vector<Definition> tops;
  for (auto [entry, last] = library.definitions.equal_range(job.top); entry != last; ++entry) {
    if (entry->second.file == chosen.file) tops.push_back(entry->second);
  }
  std::map<std::string, Definition> taken;
  const auto text_of = [&](const Definition& d) {
    return files[d.file].text.substr(d.module->begin, d.module->end - d.module->begin);
  };
  for (const Definition& used : library.reachable_from(tops)) {
    if (const Definition first = taken.emplace(used.module->name, used).first->second;
        first.file != used.file) {
      if (text_of(first) == text_of(used)) continue;
      throw Error(code::bad_verilog,
                  "the module " + in_quotes(used.module->name) + " is defined in both " +
                      in_quotes(files[first.file].name) + " and " +
                      in_quotes(files[used.file].name) + "; give only one of them");
    }
    needed[used.file].insert(used.module->name);
    if (used.module->transistor.empty()) continue;
    throw Error(code::bad_verilog,
                in_quotes(used.module->transistor) +
                    " is transistor-level code, which has no gates to analyse; describe the cell "
                    "by gates, equations or a truth table",
                files.size() > 1 ? files[used.file].name : "", used.module->transistor_line);
  }
  std::set<std::string_view> included;
  for (const VerilogScan& scan : library.scans)
    included.insert(scan.includes.begin(), scan.includes.end());

  // Headers and packages come first, since the other files use what they define.
  std::string sources;
  std::string originals;
  for (const bool headers : {true, false}) {
    for (std::size_t i = 0; i < files.size(); ++i) {
      if (library.scans[i].modules.empty() != headers) continue;
      const std::string own_name(base_name(files[i].name));
      const bool is_included = included.contains(own_name);
      job.files.push_back({is_included ? own_name : job_file_name(i),
                           needed_text(files[i], library.scans[i], needed[i])});
      if (is_included) continue;
      sources += " " + job_file_name(i);
      if (headers || !needed[i].empty())
        originals += " " + (is_made_of(own_name, ".-") ? own_name : "FILE.v");
    }
  }
  const std::string hierarchy = "; hierarchy -check -top " + job.top + parameter_flags(parameters);
  // Nothing is optimised, and insbuf keeps each assignment apart, so that every fault stays in
  // view.
  job.script = "read_verilog -sv -defer" + sources + hierarchy +
               "; proc -norom -noopt; opt_expr -keepdc t:$mem*; setattr -unset keep_hierarchy"
               "; setattr -mod -unset keep_hierarchy; flatten; memory_collect; memory_map; insbuf"
               "; techmap; rename -enumerate t:*; write_json " +
               job.output;
  job.manual_command = "yosys -p \"read_verilog -sv -defer" + originals + hierarchy +
                       "; proc; flatten; memory; techmap; check -assert; opt -fast; aigmap; "
                       "opt_clean; write_aiger -ascii -symbols " +
                       job.top + ".aag\"";
  return job;
}

}  // namespace medcal
