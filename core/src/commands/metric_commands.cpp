#include "base/number/bits.hpp"
#include "commands/request.hpp"
#include "medcal/limits.hpp"
#include "model/facts.hpp"

namespace medcal {
namespace {

int read_digits(const Request& request) {
  const int digits = request.small_whole("digits").value_or(most_digits);
  if (digits < 1 || digits > most_digits)
    throw Error(code::bad_value, "must be from 1 to 17", "digits");
  return digits;
}

void write_result(json::Writer& out, const Result& result, int digits) {
  out.field("version", 1).field("n", result.n).field("notes", result.notes);
  out.key("metrics").object([&] {
    for (const auto& entry : result.metrics) {
      out.key(metric_infos()[static_cast<int>(entry.first)].name).object([&] {
        write_measure(out, entry.second, digits);
        if (entry.first != Metric::wce) return;
        const Operands& witness = result.witness.value();
        out.key("witness").object([&] {
          out.field("a", to_string(witness.a))
              .field("b", to_string(witness.b))
              .field("carryIn", witness.carry_in ? 1 : 0);
        });
      });
    }
  });
}

void write_simulation(json::Writer& out, const Simulation& simulation, int digits) {
  write_result(out, simulation.result, digits);
  out.field("method", simulation.exhaustive ? "exhaustive" : "monte-carlo");
  out.field("done", simulation.done)
      .field("total", simulation.total)
      .field("cancelled", simulation.cancelled);
}

std::uint64_t read_seed(const Request& request) {
  const auto option = request.option("seed");
  if (!option) return 1;
  const Integer seed = read_integer(*option);
  if (seed.sign() < 0 || bit_length(seed) > 64)
    option->refuse(code::bad_value, "must be from 0 to 2^64 - 1");
  return seed.convert_to<std::uint64_t>();
}

Simulation run_requested_simulation(const Request& request, const Design& design) {
  const auto exhaustive = request.option("exhaustive");
  const auto samples = request.option("samples");
  if ((exhaustive && exhaustive->boolean()) == samples.has_value()) {
    throw Error(code::bad_value, "choose either exhaustive simulation or a number of samples");
  }
  Progress progress;
  if (request.progress) {
    progress = [&](const Simulation& so_far) {
      json::Writer out;
      out.object([&] { write_simulation(out, so_far, read_digits(request)); });
      return request.progress(out.take());
    };
  }
  if (!samples) return simulate_exhaustively(design, request.metrics(), progress);
  const auto count = std::clamp<Integer>(read_integer(*samples), 0, limits::samples + 1)
                         .convert_to<std::uint64_t>();
  return simulate_monte_carlo(design, count, read_seed(request), request.metrics(), progress);
}

void write_sum(json::Writer& out, std::string_view key, const Sum& sum) {
  out.key(key).object([&] {
    out.field("value", to_string(sum.value)).field("bits", sum.bits).field("carries", sum.carries);
  });
}

}  // namespace

void analyze_command(const Request& request, json::Writer& out) {
  static const std::vector<std::string_view> keys{"metrics", "digits", "format"};
  request.expect_options(keys);
  const Design design = request.design();
  const auto format = request.format();
  const Result result = analyze(design, request.metrics());
  if (!format) return write_result(out, result, read_digits(request));
  out.field("text", format_result(design, result, *format));
}

void compare_command(const Request& request, json::Writer& out) {
  request.expect_options({"metrics", "format"});
  const json::Document list(request.input);
  std::vector<Design> designs;
  std::vector<Result> results;
  for (const json::Value& design : list.root().elements()) {
    designs.push_back(parse_design(design.string()));
    results.push_back(analyze(designs.back(), request.metrics()));
  }
  out.field("text", format_comparison(designs, results, request.format().value_or(Format::text)));
}

void sweep_command(const Request& request, json::Writer& out) {
  request.expect_options({"metric", "upTo"});
  const json::Value name = request.required("metric");
  const Metric metric = name.placing_errors([&] { return parse_metric(name.string()); });
  const Design design = request.design();
  const int up_to = request.small_whole("upTo").value_or(std::max(width(design), 16));
  out.field("metric", metric_infos()[static_cast<int>(metric)].name);
  out.key("points").objects(sweep(design, metric, up_to), [&](const SweepPoint& point) {
    const Fraction& value = point.measure.value;
    write_measure(out.field("m", point.m), point.measure);
    out.field("log10", value == Fraction() ? std::nullopt : std::optional(log10_magnitude(value)));
  });
}

void distribution_command(const Request& request, json::Writer& out) {
  request.expect_options({"format"});
  const Design design = request.design();
  if (const auto format = request.format()) {
    out.field("text", format_distribution(design, *format));
  } else if (const auto masses = probability_mass(design)) {
    out.key("pmf").object([&] {
      for (const Mass& mass : *masses)
        out.field(to_string(mass.error), to_string(mass.probability));
    });
  } else {
    out.key("bins").objects(histogram(design).bins, [&](const Bin& bin) {
      out.field("from", to_string(bin.from))
          .field("to", to_string(bin.to))
          .field("probability", to_string(bin.probability));
    });
  }
}

void histogram_command(const Request& request, json::Writer& out) {
  request.expect_options({});
  const Histogram bins = histogram(request.design());
  const Integer& first = bins.bins.front().from;
  // Positions have to be small enough for a chart's doubles, and for its labels.
  const Integer origin = bit_length(first) - bins.width_log2 > 20 ? first : 0;
  out.field("widthLog2", bins.width_log2).field("origin", to_string(origin));
  out.key("bars").objects(bins.bins, [&](const Bin& bin) {
    out.field("from", to_string(bin.from)).field("to", to_string(bin.to));
    out.field("position", shifted_down(bin.from - origin, bins.width_log2).convert_to<int>());
    out.key("probability").object([&] { write_measure(out, {bin.probability}); });
  });
}

void tail_command(const Request& request, json::Writer& out) {
  request.expect_options({"above", "format"});
  const json::Value above = request.required("above");
  const Fraction threshold = above.placing_errors([&] { return parse_fraction(above.spelling()); });
  const auto format = request.format();
  if (!format) return write_measure(out, {tail(request.design(), threshold)});
  out.field("text", format_tail(request.design(), threshold, *format));
}

void simulate_command(const Request& request, json::Writer& out) {
  request.expect_options({"exhaustive", "samples", "seed", "metrics", "digits", "format"});
  const Design design = request.design();
  const auto format = request.format();
  const Simulation simulation = run_requested_simulation(request, design);
  if (!format) return write_simulation(out, simulation, read_digits(request));
  out.field("text", format_simulation(design, simulation, *format));
}

void add_command(const Request& request, json::Writer& out) {
  request.expect_options({"a", "b", "carryIn", "format"});
  const Design design = request.design();
  const int carry_in =
      request.small_whole("carryIn").value_or(design.inputs.carry_in == Fraction(1) ? 1 : 0);
  if (carry_in != 0 && carry_in != 1) throw Error(code::bad_value, "must be 0 or 1", "carryIn");
  const Addition addition = add(design, {read_integer(request.required("a")),
                                         read_integer(request.required("b")), carry_in == 1});
  if (const auto format = request.format()) {
    out.field("text", format_addition(design, addition, *format));
    return;
  }
  out.field("n", width(design))
      .field("a", to_string(addition.operands.a))
      .field("b", to_string(addition.operands.b));
  out.field("carryIn", carry_in).field("aBits", addition.a_bits).field("bBits", addition.b_bits);
  write_sum(out, "exact", addition.exact);
  write_sum(out, "approx", addition.approximate);
  out.field("error", to_string(addition.error));
}

}  // namespace medcal
