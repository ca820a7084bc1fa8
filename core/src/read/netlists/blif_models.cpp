#include "read/netlists/blif_models.hpp"

#include "base/text/words.hpp"

namespace medcal {

bool BlifStatements::next() {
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

std::vector<BlifModel> blif_models(std::string_view text) {
  std::vector<BlifModel> models;
  BlifStatements statements(text);
  for (BlifStatements before = statements; statements.next(); before = statements) {
    const std::vector<std::string_view>& words = statements.words();
    const bool is_header = words[0] == ".model";
    if (models.empty() || models.back().has_end || (is_header && models.back().has_name))
      models.push_back({before, {}, statements.line()});
    BlifModel& model = models.back();
    model.has_name |= is_header;
    model.has_end |= words[0] == ".end";
    model.is_black_box |= words[0] == ".blackbox";
    if (words.size() < 2) continue;
    if (words[0] == ".inputs") model.inputs += words.size() - 1;
    if (words[0] == ".outputs") model.outputs += words.size() - 1;
    if (is_header) model.name = words[1];
    if (words[0] == ".subckt" || words[0] == ".gate") model.uses.push_back(words[1]);
  }
  return models;
}

}  // namespace medcal
