#include "search/budget.hpp"

#include "cost/amounts.hpp"

namespace medcal {
namespace {

constexpr int budget_digits = 9;

std::string figure_text(const Fraction& figure) { return to_decimal(figure, budget_digits); }

bool is_within(const Fraction& figure, const std::optional<Fraction>& limit) {
  return !limit || !is_below(*limit, figure);
}

/// An area from a list of cells has no unit.
std::string area_text(const FrontPoint& point) {
  return figure_text(point.area) + (point.delay ? " µm²" : "");
}

bool meets(const FrontPoint& point, const Budget& budget) {
  return is_within(point.error, budget.max_error) && is_within(point.area, budget.max_area);
}

/// Says what the nearest point lacks.
Error unmet_budget(const Search& search, const Budget& budget) {
  const std::string start =
      search.optimal ? "no chain meets this budget" : "no chain that was found meets this budget";
  if (search.front.empty()) return {code::bad_value, start};
  for (const FrontPoint& point : search.front) {
    if (!is_within(point.error, budget.max_error)) continue;
    std::string cause = start + ": the cheapest";
    if (budget.max_error) {
      cause += " with " + metric_with_article(search.metric);
      cause += " of at most " + figure_text(*budget.max_error);
    }
    return {code::bad_value, cause + " has an area of " + area_text(point), "maxArea"};
  }
  return {code::bad_value,
          start + ": the least " + metric_label(search.metric) + " of any is " +
              figure_text(search.front.back().error),
          "maxError"};
}

}  // namespace

std::string metric_label(Metric metric) {
  return std::string(metric_infos()[static_cast<int>(metric)].label);
}

std::string metric_with_article(Metric metric) {
  return (metric == Metric::med ? "a " : "an ") + metric_label(metric);
}

bool gains_on(const Fraction& error, const Fraction& other) {
  const Integer parts = 1'000'000'000'000;
  return is_below(error, other) && !is_below(share_saved(error, other), Fraction(1, parts));
}

void check_budget(const Budget& budget) {
  for (const bool is_error : {true, false}) {
    if (is_within(Fraction(), is_error ? budget.max_error : budget.max_area)) continue;
    throw Error(code::bad_value, "no chain meets a negative budget",
                is_error ? "maxError" : "maxArea");
  }
}

std::size_t pick_from(const Search& search, const Budget& budget) {
  std::optional<std::size_t> pick;
  for (std::size_t place = 0; place < search.front.size(); ++place) {
    if (meets(search.front[place], budget) && !(pick && budget.max_error)) pick = place;
  }
  if (!pick) throw unmet_budget(search, budget);
  return *pick;
}

void apply_budget(Search& search, const Budget& budget, bool is_finished) {
  if (!budget.max_error && !budget.max_area) return;
  const auto misses = [&](const FrontPoint& point) { return !meets(point, budget); };
  if (is_finished && std::all_of(search.front.begin(), search.front.end(), misses))
    throw unmet_budget(search, budget);
  search.is_cut = std::erase_if(search.front, misses) > 0;
  if (search.front.empty()) {
    search.notes.emplace_back("No chain that was found so far meets the budget.");
    return;
  }
  const std::size_t place = pick_from(search, budget);
  const FrontPoint& pick = search.front[place];
  search.notes.insert(search.notes.begin(),
                      "The pick is point " + std::to_string(place + 1) + ", the " +
                          (budget.max_error ? "cheapest" : "most accurate") +
                          " within the budget: area " + area_text(pick) + ", " +
                          metric_label(search.metric) + " " + figure_text(pick.error) + ".");
}

}  // namespace medcal
