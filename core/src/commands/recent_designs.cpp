#include "commands/recent_designs.hpp"

#include <algorithm>

#include "open/parse_design.hpp"

namespace medcal {
namespace {

constexpr std::size_t most_entries = 4;
/// The older entries are dropped once the texts are longer than this together.
constexpr std::size_t most_bytes = std::size_t{16} << 20;

std::vector<json::Value> members_but_name(const json::Document& document) {
  std::vector<json::Value> members = document.root().members();
  const auto name = std::find_if(members.begin(), members.end(),
                                 [](const json::Value& member) { return member.key() == "name"; });
  if (name != members.end()) members.erase(name);
  return members;
}

bool differ_in_name_only(const json::Document& old, const json::Document& next) {
  const std::vector<json::Value> left = members_but_name(old);
  const std::vector<json::Value> right = members_but_name(next);
  return std::equal(
      left.begin(), left.end(), right.begin(), right.end(),
      [](const json::Value& x, const json::Value& y) { return x.key() == y.key() && x.equals(y); });
}

}  // namespace

RecentDesigns::Entry RecentDesigns::read(std::string_view text) {
  json::Document document = design_document(text);
  for (const Entry& entry : entries_) {
    if (!entry.document || !differ_in_name_only(*entry.document, document)) continue;
    const auto name = document.root().find("name");
    auto analysis = std::make_shared<Analysis>(
        entry.analysis->renamed(std::string(name ? name->string() : "")));
    return {std::string(text), std::move(document), std::move(analysis)};
  }
  ++designs_read_;
  Entry entry{std::string(text), std::nullopt,
              std::make_shared<Analysis>(Model(read_design(document.root())))};
  if (entry.analysis->model().kind() == AdderKind::netlist) entry.document = std::move(document);
  return entry;
}

std::shared_ptr<Analysis> RecentDesigns::find(std::string_view text) {
  const auto known = std::find_if(entries_.begin(), entries_.end(),
                                  [&](const Entry& entry) { return entry.text == text; });
  if (known != entries_.end()) {
    entries_.splice(entries_.begin(), entries_, known);
    return entries_.front().analysis;
  }
  entries_.push_front(read(text));
  std::size_t bytes = 0;
  for (const Entry& entry : entries_) bytes += entry.text.size();
  while (entries_.size() > (bytes > most_bytes ? 1 : most_entries)) {
    bytes -= entries_.back().text.size();
    entries_.pop_back();
  }
  return entries_.front().analysis;
}

}  // namespace medcal
