#include "commands/request.hpp"

#include <algorithm>
#include <limits>

#include "commands/reply.hpp"
#include "medcal/steps/trace.hpp"

namespace medcal {

Request::Request(Commands::State& state, std::string_view input, std::string_view options,
                 const std::vector<std::string_view>& known, const Commands::Progress& progress)
    : state(state), input(input), progress(progress), options_(options.empty() ? "{}" : options) {
  options_.root().expect_keys(known);
}

Request::~Request() {
  for (const Held& held : held_) {
    if (!held.had_automaton && held.analysis->has_automaton()) state.designs.count_automaton();
  }
}

std::optional<json::Value> Request::option(std::string_view key) const {
  const auto value = options_.root().find(key);
  if (value) used_.push_back(value->key());
  return value;
}

json::Value Request::required(std::string_view key) const {
  const auto value = option(key);
  return value ? *value : options_.root().required(key);
}

std::vector<std::string> Request::warnings() const {
  std::vector<std::string> all = warnings_;
  for (const json::Value& given : options_.root().members()) {
    if (std::find(used_.begin(), used_.end(), given.key()) == used_.end())
      all.push_back("The option " + std::string(given.key()) + " does not apply here.");
  }
  return all;
}

Integer read_integer(const json::Value& value) {
  return value.placing_errors([&] { return parse_integer(value.spelling()); });
}

int read_small_whole(const json::Value& value) {
  if (value.kind() != json::Kind::string) return value.small_whole();
  using Int = std::numeric_limits<int>;
  return std::clamp<Integer>(read_integer(value), Int::min(), Int::max()).convert_to<int>();
}

std::optional<int> Request::small_whole(std::string_view key) const {
  const auto value = option(key);
  return value ? std::optional(read_small_whole(*value)) : std::nullopt;
}

MetricSet Request::metrics() const {
  const auto list = option("metrics");
  if (!list) return MetricSet::all();
  MetricSet set;
  for (const json::Value& name : list->elements())
    set.insert(name.placing_errors([&] { return parse_metric(name.string()); }));
  return set;
}

std::optional<Format> Request::format() const {
  const auto name = option("format");
  if (!name) return std::nullopt;
  return name->placing_errors([&] { return parse_format(name->string()); });
}

std::optional<int> Request::digits() const {
  const auto digits = small_whole("digits");
  if (digits && (*digits < 1 || *digits > most_digits))
    throw Error(code::bad_value, "must be from 1 to 17", "digits");
  return digits;
}

Analysis& Request::analysis_of(std::string_view text) const {
  for (const Held& held : held_) {
    if (held.text.data() == text.data() && held.text.size() == text.size()) return *held.analysis;
  }
  std::shared_ptr<Analysis> analysis = state.designs.find(text);
  const bool had_automaton = analysis->has_automaton();
  return *held_.emplace_back(Held{text, std::move(analysis), had_automaton}).analysis;
}

Trace& Request::trace() const {
  if (!state.trace || state.traced_design != input) {
    // The old one goes first, since each may take a hundred megabytes.
    state.trace.reset();
    state.traced_design = input;
    state.trace = std::make_shared<Trace>(model());
  }
  return *state.trace;
}

}  // namespace medcal
