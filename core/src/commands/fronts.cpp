#include "commands/fronts.hpp"

#include "base/text/words.hpp"
#include "open/parse_design.hpp"
#include "open/write_design.hpp"
#include "search/cell_list.hpp"
#include "search/search.hpp"

namespace medcal {
namespace {

/// Pairs of names in quotes: the one that documents give a listed cell, and its name in the list.
using OtherNames = std::vector<std::pair<std::string, std::string>>;

OtherNames other_names(const ListedCells& listed) {
  OtherNames names;
  if (listed.costs.empty()) return names;
  const CellList list(listed.costs);
  for (const NamedCell& named : named_cells()) {
    const Cell cell = named_cell(named.name);
    const std::string_view usual = name_of(cell).value_or(named.name);
    const auto place = list.find(cell);
    if (usual != named.name && place && equal_ignoring_case(listed.names[*place], named.name))
      names.emplace_back(in_quotes(usual), in_quotes(named.name));
  }
  return names;
}

std::string design_text(const Design& design, const OtherNames& names) {
  std::string text = to_json(Model(design));
  for (const auto& [usual, listed] : names) {
    for (auto at = text.find(usual); at != std::string::npos; at = text.find(usual, at))
      text.replace(at, usual.size(), listed);
  }
  return text;
}

Fraction read_figure(const json::Value& figure) { return read_amount(figure.required("exact")); }

}  // namespace

void write_search(Reply& out, const Search& search, const ListedCells& listed) {
  const OtherNames names = other_names(listed);
  out.field("metric", metric_infos()[static_cast<int>(search.metric)].name);
  out.field("optimal", search.optimal).field("notes", search.notes);
  if (search.is_cut) out.field("cut", true);
  out.key("front").objects(search.front, [&](const FrontPoint& point) {
    write_value(out, "area", point.area);
    if (point.delay) write_value(out, "delay", *point.delay);
    write_value(out, "error", point.error);
    out.key("design").raw(design_text(point.design, names));
  });
}

Metric read_search_metric(const json::Value& name) {
  const Metric metric = name.placing_errors([&] { return parse_metric(name.string()); });
  check_search_metric(metric);
  return metric;
}

Search read_search(const json::Value& search) {
  Search result{
      read_search_metric(search.required("metric")), search.required("optimal").boolean(), {}, {}};
  if (const auto cut = search.find("cut")) result.is_cut = cut->boolean();
  for (const json::Value& note : search.required("notes").elements())
    result.notes.emplace_back(note.string());
  for (const json::Value& point : search.required("front").elements()) {
    const json::Value design = point.required("design");
    result.front.push_back({read_figure(point.required("area")), std::nullopt,
                            read_figure(point.required("error")), read_design(design)});
    if (const auto delay = point.find("delay")) result.front.back().delay = read_figure(*delay);
    const auto* chain = std::get_if<Chain>(&result.front.back().design.adder);
    if (chain == nullptr || chain->k != 1)
      design.refuse(code::bad_value, "must be a chain with k = 1");
  }
  return result;
}

}  // namespace medcal
