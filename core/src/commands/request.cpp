#include "commands/request.hpp"

#include <algorithm>
#include <limits>

namespace medcal {

Request::Request(Commands& commands, std::string_view input, std::string_view options,
                 const Commands::Progress& progress)
    : input(input),
      progress(progress),
      commands_(commands),
      options_(options.empty() ? "{}" : options) {}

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

Trace& Request::trace() const {
  if (!commands_.trace_ || commands_.traced_design_ != input) {
    // The old one goes first, since each may take a hundred megabytes.
    commands_.trace_.reset();
    commands_.traced_design_ = input;
    commands_.trace_ = std::make_unique<Trace>(design());
  }
  return *commands_.trace_;
}

void write_measure(json::Writer& out, const Measure& measure, int digits) {
  digits = std::min(digits, measure.digits);
  if (measure.exact) out.field("exact", to_string(measure.value));
  out.field("decimal", to_decimal(measure.value, digits)).field("value", to_double(measure.value));
  if (!measure.interval) return;
  const Fraction& low = measure.interval->front();
  const Fraction& high = measure.interval->back();
  out.key("interval").array([&] { out.value(to_double(low)).value(to_double(high)); });
  out.field("intervalDecimal", std::vector{to_decimal(low, digits), to_decimal(high, digits)});
}

}  // namespace medcal
