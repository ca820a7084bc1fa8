#include <map>
#include <set>

#include "medcal/metrics.hpp"
#include "medcal/read.hpp"
#include "medcal/simulate.hpp"
#include "medcal/verilog.hpp"
#include "model/families/family.hpp"
#include "model/model.hpp"
#include "read/netlists/network.hpp"
#include "support/data.hpp"
#include "support/oracle.hpp"

namespace medcal {
namespace {

/// A 2-bit adder that ORs bit 0, with the given names for a0 a1 b0 b1 and for its three outputs.
std::string two_bit_blif(const std::vector<std::string>& n, const std::string& more_inputs = "") {
  return ".model t\n.inputs " + n[1] + " " + n[0] + " \\\n" + n[2] + " " + n[3] + more_inputs +
         "\n.outputs " + n[6] + " " + n[4] + " " + n[5] + "\n.names " + n[0] + " " + n[2] + " " +
         n[4] + " # or\n00 0\n.names " + n[1] + " " + n[3] + " " + n[5] + "\n10 1\n01 1\n.names " +
         n[1] + " " + n[3] + " " + n[6] + "\n11 1\n.end\n";
}

TEST(ReadNetlists, PortsAreFoundByWidthAndName) {
  const std::vector<std::vector<std::string>> namings{
      {"a[0]", "a[1]", "b[0]", "b[1]", "o[0]", "o[1]", "o[2]"},
      {"a0", "a1", "b0", "b1", "s0", "s1", "cout"},
      {"x[099]", "x[100]", "y[099]", "y[100]", "r[009]", "r[010]", "k"},
      {"in1<1>", "in1<2>", "in2<1>", "in2<2>", "s_1_", "s_2_", "c2"}};
  for (const auto& names : namings) {
    const Opened opened = open_file(two_bit_blif(names, " clk"));
    EXPECT_EQ(mean_error_distance(opened.design), Fraction(1, 4)) << names[0];
    EXPECT_EQ(opened.ports.value().carry_in, "");
    EXPECT_TRUE(contains(opened.notes.at(0), "This is LOAWA with m = 1."));
  }
}

TEST(ReadNetlists, UnclearPortsAreAskedForAndCanBeGiven) {
  const std::string blif = two_bit_blif({"i0", "i2", "i1", "i3", "o0", "o1", "o2"});
  EXPECT_TRUE(
      contains(refusal([&] { open_file(blif); }), "needs-ports|it is not clear which two inputs"));
  EXPECT_TRUE(contains(refusal([&] { open_file(blif); }), "it adds with a=i0,i2 and b=i1,i3"));
  const Design design = open_file(blif, {.ports = {"i0,i2", "i1,i3", "", "o[1:0]", "none"}}).design;
  EXPECT_TRUE(contains(analyze(parse_design(to_json(design))).notes.at(0), "low 2 bits"));
  EXPECT_EQ(add(design, {3, 3}).error, 1);
  EXPECT_TRUE(contains(refusal([&] {
                         open_file(blif, {.ports = {"q", "", "", "", ""}});
                       }),
                       "adder.ports.a: no input is named \"q\""));
}

TEST(ReadNetlists, FaultsAreNamedWithTheirLines) {
  const std::string head = ".inputs a b\n.outputs s co\n.names a co\n1 1\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {head, "line 2: the output \"s\" is undriven"},
      {head + ".names a w s\n11 1\n",
       "line 5: the output \"s\" depends on \"w\", which is undriven"},
      {head + ".names a s\n1 1\n.names b s\n1 1\n", "line 7: \"s\" is driven twice"},
      {head + ".names a w s\n11 1\n.names s w\n0 1\n", "line 5: there is a combinational loop"},
      {head + ".latch a s re b 0\n", "not-combinational|line 5"},
      {head + ".subckt fa x=a\n", "line 5: the module \"fa\" is missing"},
      {head + ".names a b s\n1 1\n", "line 6: this row must have 2 inputs"},
      {head + ".subckt fa x=a\n.gate ha x=a\n", "line 5: the modules \"fa\", \"ha\" are missing"},
      {head + ".subckt INVX1 A=a Z=s\n", "line 5: the module \"INVX1\" has no pin \"Z\""},
      {head + ".subckt m\n.end\n.model m\n.subckt m\n", "line 8: the model \"m\" contains itself"},
      {head + ".names b s\n1 1\n.end\n.names a s\n", "line 8: this stands after .end"},
      {"aig 3 2 0 2 1\n6\n7\n\x02", "it ends among its gates"},
      {"aig 3 2 0 2 1\n6\n7\n\x07\x01", "a gate reads a literal below 0"},
      {"aig 3 2 1 2 0\n", "latches"},
      {"aig 999999999 999999999 0 0 0\n", "more than 2,112 inputs"},
      {"aag 3 2 1 2 0\n", "latches"},
      {"aag 3 2 0 2 1\n2\n4\n6\n", "the file ends"},
      {"aag 3 2 0 2 1\n2\n4\n6\n7\n6 2 8\n", "line 6: the literal 8 is beyond"},
      {"aag 999999999 999999999 0 0 0\n2\n", "the file ends"},
  };
  for (const auto& one : cases)
    EXPECT_TRUE(contains(refusal([&] { open_file(one.first); }), one.second));
}

TEST(ReadNetlists, AnUndrivenWireThatCannotShowIsHarmless) {
  const Opened opened = open_file(
      ".inputs a b\n.outputs s co\n.names a b co\n11 1\n.names a na\n0 1\n.names a na w b s\n111- "
      "1\n---1 1\n");
  EXPECT_TRUE(opened.is_cell);
  EXPECT_EQ(std::get<Chain>(opened.design.adder).cells, std::vector{Cell(1, {0, 1, 0, 3})});
}

TEST(ReadNetlists, AigerHoldsTheSameFunctionAsBlif) {
  Dice dice(14);
  for (int round = 0; round < 20; ++round) {
    const auto netlist = oracle::random_netlist(dice, 3);
    const std::string aiger = write_aiger(read_blif(netlist.blif));
    oracle::expect_agreement(open_file(aiger, {.encoding = Encoding::unsigned_binary}).design,
                             netlist.function, netlist.result_bits);
  }
}

TEST(ReadNetlists, BinaryAigerHasGatesOfSeveralBytes) {
  // The gates 6 to 204 are a AND b over and over; 206 is a NOR b, whose inputs lie far below it.
  std::string bytes = "aig 103 2 0 2 101\n207\n204\n";
  for (int literal = 6; literal <= 204; literal += 2)
    bytes += literal == 6 ? std::string{2, 2} : std::string{2, 0};
  bytes += "\xC9\x01\x02i0 a\ni1 b\no0 sum\no1 cout\nc\n";
  bytes += std::string{'n', 0, 0, 0, 1};
  EXPECT_EQ(std::get<Chain>(open_file(bytes).design.adder).cells,
            std::vector{Cell(1, {0, 1, 1, 3})});
}

TEST(ReadNetlists, NestedModelsAreWrittenOutUpToALimit) {
  const std::string cell = ".model or2\n.inputs x y\n.outputs z\n.names x y z\n00 0\n.end\n";
  const std::string top =
      ".model top\n.inputs a[0] a[1] b[0] b[1]\n.outputs s[0] s[1] s[2]\n"
      ".subckt or2 z=s[0] x=a[0] y=b[0]\n.gate HAX1 A=a[1] B=b[1] YS=s[1] YC=s[2]\n.end\n";
  for (const std::string& blif : {top + cell, cell + top}) {
    const Opened opened = open_file(blif);
    EXPECT_EQ(mean_error_distance(parse_design(to_json(opened.design))), Fraction(1, 4));
    EXPECT_TRUE(contains(opened.notes.back(), "\"HAX1\" is not defined here"));
  }
  std::string doubling;
  for (int level = 0; level < 40; ++level) {
    const std::string use =
        ".subckt m" + std::to_string(level + 1) + " " + std::string(4000, 'x') + "=w\n";
    doubling += ".model m" + std::to_string(level) + "\n.inputs " + std::string(4000, 'x') +
                "\n.outputs y\n";
    doubling.append(level < 39 ? use + use : "").append(".end\n");
  }
  EXPECT_TRUE(contains(refusal([&] { open_file(doubling); }), "limit|"));
}

TEST(ReadNetlists, AVeryDeepNetlistNeedsNoDeepStack) {
  std::string blif = ".inputs a w0\n.outputs s co\n.names a w0 co\n11 1\n.names w100000 s\n1 1\n";
  for (int i = 100'000; i > 0; --i)
    blif += ".names a w" + std::to_string(i - 1) + " w" + std::to_string(i) + "\n01 1\n10 1\n";
  EXPECT_EQ(std::get<Chain>(open_file(blif).design.adder).cells,
            std::vector{Cell(1, {0, 1, 0, 3})});
}

std::string aiger_of(const Design& design, bool spoiled = false) {
  Circuit circuit = Model(design).circuit();
  Signal rare = spoiled ? high : low;
  Network network{circuit, {"cin"}, {}, circuit.outputs};
  for (int bit = 0; bit < circuit.n(); ++bit) {
    for (const std::string operand : {"a", "b"})
      network.input_names.push_back(operand + std::to_string(bit));
    rare = network.logic.make_and(rare, Circuit::a(bit));
  }
  network.outputs[0] = network.logic.make_xor(network.outputs[0], rare);
  for (int bit = 0; bit <= circuit.n(); ++bit)
    network.output_names.push_back("s" + std::to_string(bit));
  return write_aiger(network);
}

TEST(ReadNetlists, NamedAddersAreRecognisedAndNearMissesAreNot) {
  const std::vector<std::pair<Adder, std::string>> cases{
      {Family{"LOAWA", 8}, "LOAWA with m = 8"},
      {Family{"HEAA", 40}, "HEAA with m = 40"},
      {Family{"TRUNC", 7, 1}, "TRUNC with m = 7, fill = 1"},
      {Family{"M-HERLOA", 9}, "M-HERLOA with m = 9"},
      {Family{.name = "GeAr", .r = 4, .p = 2}, "GeAr with r = 4, p = 2"},
      {Family{.name = "GDA", .r = 4, .p = 6}, "p = 6"},
      {Family{.name = "ACA-I", .q = 20}, "ACA-I with q = 20"},
      {Family{.name = "ESA", .r = 8}, "ESA with r = 8"},
      {Chain{5, 1, {named_cell("InXA1")}}, "InXA1 with m = 5"},
      {Chain{5, 1, {exact_cell()}}, "the exact adder"}};
  for (const auto& [adder, name] : cases) {
    const Opened opened = open_file(aiger_of({adder, 40}));
    EXPECT_TRUE(contains(opened.notes.at(0), name));
    // It differs for one value of a in 2^40, which no sample would find.
    EXPECT_FALSE(open_file(aiger_of({adder, 40}, true)).same_as.has_value()) << name;
  }
}

/// Adds the family at n bits with every value of its keys from `index` on; a list keeps its own.
void add_members(const FamilyRow& row, Family family, std::size_t index, int n,
                 std::vector<Family>& members) {
  if (index == row.keys.size()) {
    if (refusal([&] { validate({family, n}); }) == "accepted") members.push_back(family);
    return;
  }
  const FamilyKey& key = row.keys[index];
  if (key.type == FamilyKey::Type::list) return add_members(row, family, index + 1, n, members);
  for (int value = key.least; value <= std::min(key.most, n); ++value) {
    set_values(family, key, {value});
    add_members(row, family, index + 1, n, members);
  }
}

TEST(ReadNetlists, AnAdderIsRecognisedUnderAllItsNames) {
  constexpr int n = 6;
  std::map<std::vector<std::uint16_t>, std::vector<Family>> by_truth_table;
  for (const FamilyRow& row : family_rows()) {
    std::vector<Family> members;
    add_members(row, example_of(row, n).first, 0, n, members);
    for (const Family& member : members)
      by_truth_table[cell_of(Model(Design{member, n}).circuit()).outputs()].push_back(member);
  }
  std::vector<std::uint16_t> exact = exact_cell(n).outputs();
  exact.resize(exact.size() / 2);
  by_truth_table.erase(exact);
  std::set<std::string> families_met;
  for (const auto& [table, twins] : by_truth_table) {
    std::set<std::string> names;
    for (const Design& design :
         open_file(aiger_of({twins[0], n}), {.encoding = Encoding::unsigned_binary}).equivalents) {
      if (const auto* family = std::get_if<Family>(&design.adder)) names.insert(family->name);
    }
    for (const Family& twin : twins) {
      EXPECT_TRUE(names.contains(twin.name))
          << to_json({twins[0], n}) << " is " << to_json({twin, n});
      families_met.insert(twin.name);
    }
  }
  EXPECT_EQ(families_met.size(), families().size());
}

TEST(Verilog, FilesAreSortedIntoAddersAndTestBenchesAreBlanked) {
  const std::vector<SourceFile> files{
      {"tb.v", "module tb; top t(); initial forever #5; endmodule"},
      {"top.v",
       "// module fake(input x);\nmodule top #(parameter N = (2)) (input a); cell c(a); "
       "endmodule\nmodule bench(); top t(); endmodule"},
      {"cells.v", "module cell(input a); endmodule module spare(input a); endmodule"},
      {"other.v", "module other(input a); endmodule"}};
  EXPECT_EQ(group_verilog(files), (std::vector<std::vector<std::size_t>>{{1, 2}, {3}}));
  EXPECT_EQ(group_verilog(files, "other"), (std::vector<std::vector<std::size_t>>{{3}}));
  EXPECT_EQ(verilog_modules(files), (std::vector<std::string>{"cell", "other", "spare", "top"}));
  EXPECT_TRUE(contains(refusal([&] { plan_elaboration(files); }),
                       "needs-top|any of these modules could be the adder: other, top"));
  const YosysJob job = plan_elaboration({files[0], files[1], files[2]}, "", {{"N", "8"}});
  EXPECT_TRUE(contains(job.files.back().text, "top #(.N(8))"));
  EXPECT_EQ(job.files[0].text, std::string(files[0].text.size(), ' '));
  EXPECT_TRUE(contains(refusal([&] {
                         plan_elaboration(files, "top", {{"N", "1; shell"}});
                       }),
                       "bad-value|parameters"));
  EXPECT_TRUE(
      contains(refusal([] {
                 plan_elaboration({{"t.v", "module t(input a);\n nmos n(x, a, a);\nendmodule"}});
               }),
               "line 2: \"nmos\" is transistor-level"));
}

}  // namespace
}  // namespace medcal
