#include "commands/request.hpp"
#include "medcal/limits.hpp"
#include "medcal/regroup.hpp"
#include "model/adder_circuits.hpp"
#include "model/facts.hpp"
#include "model/validate.hpp"
#include "open/parse_design.hpp"

namespace medcal {
namespace {

std::string_view kind_name(FamilyKind kind) {
  return kind == FamilyKind::block ? "block" : "lower-part";
}

std::string_view kind_name(const Adder& adder) {
  if (const auto* family = std::get_if<Family>(&adder))
    return kind_name(family_info(family->name).kind);
  return std::holds_alternative<Chain>(adder) ? "chain" : "netlist";
}

void write_cell(json::Writer& out, const Cell& cell) {
  std::vector<std::uint16_t> exact = exact_cell(cell.k()).outputs();
  exact.resize(cell.outputs().size());
  int wrong = 0;
  for (std::size_t row = 0; row < exact.size(); ++row)
    wrong += exact[row] != cell.outputs()[row] ? 1 : 0;
  out.field("k", cell.k()).field("halfAdder", cell.is_half_adder()).field("name", name_of(cell));
  out.field("outputs", cell.outputs()).field("exact", exact).field("wrongRows", wrong);
}

void write_chain(json::Writer& out, const Adder& adder) {
  const auto chain = chain_of(adder);
  if (!chain) {
    out.null();
    return;
  }
  out.object([&] {
    out.field("k", chain->k).field("stages", chain->stages());
    out.key("cells").objects(chain->cells, [&](const Cell& cell) { write_cell(out, cell); });
  });
}

void write_blocks(json::Writer& out, const Design& design) {
  if (kind_name(design.adder) != "block") {
    out.null();
    return;
  }
  const auto& family = std::get<Family>(design.adder);
  const int n = width(design);
  out.array([&] {
    for (int from = 0, to = 0; from < n; from = ++to) {
      const int start = block_start(family, from);
      while (to + 1 < n && block_start(family, to + 1) == start) ++to;
      out.object([&] { out.field("from", from).field("to", to).field("start", start); });
    }
  });
}

/// `count` gives the number of iterations or inputs, or throws the reason why there are none.
template <class Count>
void write_availability(json::Writer& out, std::string_view key, Count count) {
  out.key(key).object([&] {
    try {
      const std::uint64_t number = count();
      out.field("available", true).field("count", number);
    } catch (const Error& error) {
      out.field("available", false).field("reason", error.cause());
    }
  });
}

std::string regrouping_message(int from, int to, bool kept) {
  const std::string stages = std::to_string(to) + "-bit stages";
  if (!kept)
    return "These tables cannot be rewritten as " + stages +
           ", so every stage starts from the exact table.";
  if (to == from) return "The stages are as they were.";
  return std::string(to % from == 0 ? "The stages were merged into "
                                    : "The stages were cut into ") +
         stages + "; the adder is the same.";
}

}  // namespace

void list_command(const Request& request, json::Writer& out) {
  request.expect_options({"format"});
  if (const auto format = request.format()) {
    out.field("text", format_catalog(*format));
    return;
  }
  out.field("medcal", version());
  out.key("cells").objects(named_cells(), [&](const NamedCell& cell) {
    out.field("name", cell.name).field("outputs", named_cell(cell.name).outputs());
    out.field("definition", cell.definition).field("credit", cell.credit);
  });
  out.key("families").objects(families(), [&](const FamilyInfo& info) {
    out.field("name", info.name).field("kind", kind_name(info.kind)).key("keys").array([&] {
      for (const char letter : info.keys) out.value(family_key(letter).name);
    });
    out.field("leastM", info.least_m)
        .field("hasSteps", info.is_chain)
        .field("definition", info.definition)
        .field("credit", info.credit);
  });
  out.key("metrics").objects(metric_infos(), [&](const MetricInfo& info) {
    out.field("name", info.name)
        .field("label", info.label)
        .field("title", info.title)
        .field("definition", info.definition);
  });
  out.key("limits").object([&] {
    out.field("chainBits", limits::chain_bits)
        .field("cellBits", limits::cell_bits)
        .field("circuitBits", limits::circuit_bits);
    out.field("stepBits", limits::step_bits).field("fileBytes", limits::file_bytes);
  });
}

void describe_command(const Request& request, json::Writer& out) {
  request.expect_options({});
  const Design design = request.design();
  out.key("design")
      .raw(to_json(design))
      .field("title", title(design))
      .field("summary", summary(design));
  out.field("kind", kind_name(design.adder))
      .field("n", width(design))
      .field("m", approximate_bits(design.adder));
  out.field("encoding", to_string(design.encoding)).field("hasCarryIn", has_carry_in(design.adder));
  write_chain(out.key("chain"), design.adder);
  write_blocks(out.key("blocks"), design);
  write_availability(out, "steps", [&] {
    if (const auto refusal = why_no_steps(design)) throw Error(*refusal);
    const auto* chain = std::get_if<Chain>(&design.adder);
    return iteration_count(approximate_bits(design.adder).value(), chain != nullptr ? chain->k : 1);
  });
  write_availability(out, "exhaustive", [&] { return exhaustive_inputs(design); });
}

void describe_cell_command(const Request& request, json::Writer& out) {
  request.expect_options({"k"});
  const auto k = request.small_whole("k");
  if (k) validate_sizes(*k, *k);
  const json::Document cell(request.input);
  write_cell(out, read_cell(cell.root(), k));
}

void regroup_command(const Request& request, json::Writer& out) {
  request.expect_options({"k"});
  const int k = read_small_whole(request.required("k"));
  Design design = request.design();
  const auto chain = chain_of(design.adder);
  if (!chain)
    throw Error(code::bad_value, "this adder is not a chain, so it has no stages to regroup",
                "adder.type");
  const auto same = regroup(*chain, k);
  design.adder = same ? *same : Chain{chain->m, k, {exact_cell(k)}};
  out.key("design").raw(to_json(design)).field("kept", same.has_value());
  out.field("message", regrouping_message(chain->k, k, same.has_value()));
}

}  // namespace medcal
