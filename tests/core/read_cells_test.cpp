#include "medcal/read.hpp"
#include "support/data.hpp"

namespace medcal {
namespace {

// Sum = (A XNOR B)·Cin and Cout = B + A·Cin, in the row order Cin A B.
Cell ama1() { return {1, {0, 2, 0, 2, 1, 2, 2, 3}}; }

TEST(ReadCells, EverySampleTableIsAma1) {
  int tables = 0;
  for (const auto& entry : test_json("inputs/expected.json")) {
    const std::string file = entry["file"];
    if (!file.starts_with("tables/")) continue;
    EXPECT_EQ(read_cell_text(test_file("inputs/" + file)), ama1()) << file;
    ++tables;
  }
  EXPECT_EQ(tables, 13);
}

TEST(ReadCells, EachRefusedSampleHasItsOwnFaultNamed) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"conflicting-rows",
       "line 10: conflicting rows: A = 0, B = 1, Cin = 1 has other outputs on line 5"},
      {"empty-output", "line 8: the cell for \"Sum\" is empty"},
      {"missing-row", "the row for A = 1, B = 0, Cin = 1 is missing"},
      {"no-carry-column", "no carry-out column"},
      {"no-header", "needs-columns|the table has no header"},
      {"not-a-bit", R"(line 6: "2" under "Sum" is not a bit)"}};
  for (const auto& one : cases) {
    EXPECT_TRUE(contains(
        refusal([&] { open_file(test_file("inputs/tables-refused/" + one.first + ".csv")); }),
        one.second));
  }
  EXPECT_EQ(read_cell_text(test_file("inputs/tables-refused/no-header.csv"),
                           {"A", "B", "Cin", "Sum", "Cout"}),
            ama1());
}

/// AMA1's rows, each from a pattern in which a, b, c, s and o stand for its bits, S and O for the
/// exact outputs, and i for the row's number.
std::string ama1_rows(const std::string& pattern) {
  std::string text;
  for (int row = 0; row < 8; ++row) {
    const int output = ama1().outputs()[row];
    const int exact = row / 4 + row / 2 % 2 + row % 2;
    const std::array<int, 8> values{row / 2 % 2, row % 2,   row / 4,   output % 2,
                                    output / 2,  exact % 2, exact / 2, row};
    for (const char c : pattern) {
      const std::size_t which = std::string_view("abcsoSOi").find(c);
      text += which == std::string_view::npos ? c : static_cast<char>('0' + values[which]);
    }
  }
  return text;
}

TEST(ReadCells, TablesAsPapersAndProgramsPrintThem) {
  const std::vector<std::string> tables{
      "A B C in Sum C out\n" + ama1_rows("a b c s o\n"),
      "Table 2: 1 bit, 8 rows\nInputs Accurate Approximate\nA B Cin Sum exact Cout exact Sum "
      "approx Cout approx\n" +
          ama1_rows("a b c S O s ✓ o ✗\n"),
      "Inputs,,,Accurate outputs,,Approximate outputs,\nA,B,Cin,Sum,Cout,Sum,Cout\n" +
          ama1_rows("a,b,c,S,O,s,o\n"),
      "A B Cin Sum Cout " + ama1_rows("a b c s o "),
      "A\nB\nCin\nSum\nCout\n" + ama1_rows("a\nb\nc\ns\no\n"),
      "A B Cin | S Co\n------\n" + ama1_rows("abc | so\n"),
      "   A  B  Cin  Sum  Cout\n" + ama1_rows("i  a  b  c  s  o\n"),
      "X;Y;C;Sum;Carry;ED\n" + ama1_rows("a,0;b,0;c,0;s,0;o,0;-1\n") + "Total;;;2;5;\n",
      "A B Cin S Co\n" + ama1_rows("a.000e+00 bE0 c s.0E+0 o\n"),
      "x,y,z,C,S\n" + ama1_rows("a,b,c,o,s\n"),
      "A,B,Carry,Sum,C\n" + ama1_rows("a,b,c,s,o\n"),
      "Ai,Bi,Ci,Si,Ci+1\n" + ama1_rows("a,b,c,s,o\n"),
      "C0,A0,B0,C1,S0\n" + ama1_rows("c,a,b,o,s\n"),
      "Cin,A,B,CoutE,SumE,CoutA,SumA\n" + ama1_rows("c,a,b,O,S,o,s\n"),
      "A,B,Cin,Sum\n" + ama1_rows("a,b,c,os\n"),
      "| **A** | **B** | C<sub>in</sub> | `Sum` | Cₒᵤₜ |\n|--|--|--|--|--|\n" +
          ama1_rows("| a | b | c | **s** | o |\n"),
      "A," + ama1_rows("a,") + "\nB," + ama1_rows("b,") + "\nCin," + ama1_rows("c,") + "\nSum," +
          ama1_rows("s,") + "\nCout," + ama1_rows("o,"),
      R"(\begin{table}\caption{AMA1, 50\% smaller}
\begin{tabular}{@{}ccccccc@{}}\toprule
\multirow{2}{*}{$A$} & \multirow{2}{*}{$B$} & \multirow{2}{*}{$C_{\mathrm{in}}$} & \multicolumn{2}{c}{Exact} & \multicolumn{2}{c}{Approx.} \\ \cmidrule(lr){4-5}
 & & & $S$ & $C_{out}$ & $S$ & $C_{out}$ \\ \midrule
)" + ama1_rows("a & b & c & S & O & {\\em s} & $o$ \\\\[2pt] % 1 & 1\n") +
          "\\bottomrule\\end{tabular}\\end{table}",
      "A,B,Cin,Sum,Cout\n-,0,0,0,0\n0,0,1,1,0\nx,1,0,0,1\n0,1,1,0,1\n1,0,1,0,1\n1,1,1,1,1\n",
  };
  for (const std::string& table : tables) {
    EXPECT_EQ(refusal([&] { EXPECT_EQ(read_cell_text(table), ama1()) << table; }), "accepted")
        << table;
  }
}

TEST(ReadCells, EquationsInEveryNotation) {
  for (const char* text : {
           "AMA1\nS = A'B'C + ABC\nCarry = B + AC",
           "Sum = ¬(A ⊕ B) · Cin, Cout = B ∨ (A ∧ Cin)",
           "$S = \\overline{A \\oplus B} \\cdot C_{in}$ \\\\\n$C_{out} = B + A C_{in}$",
           "wire p;\nassign p = a ~^ b; // equal\nsum = p ? cin : 1'b0;\ncout = b\n || a && cin;",
           "sum = not (a xor b) and cin\ncout = MAJ(a, b, cin) or b",
           "Sum = Cout' Cin + A B Cin\nCout = B + A.Cin",
       }) {
    EXPECT_EQ(refusal([&] { EXPECT_EQ(read_cell_text(text), ama1()) << text; }), "accepted")
        << text;
  }
  EXPECT_EQ(read_cell_text("S1 = A^B\nS = S1^Cin\nC1 = AB\nC2 = S1 Cin\nCarry = C1+C2"),
            exact_cell());
  EXPECT_EQ(read_cell_text("S_i = A_i^B_i^C_{i-1}\nC_i = maj(A_i, B_i, C_{i-1})"), exact_cell());
  EXPECT_EQ(read_cell_text("S = A + B\nC = AB"), Cell(1, {0, 1, 1, 3}));
  EXPECT_EQ(read_cell_text("s[0] = a[0]^b[0]^cin; c1 = maj(a[0],b[0],cin); s[1] = a[1]^b[1]^c1; "
                           "cout = maj(a[1],b[1],c1)"),
            exact_cell(2));
}

TEST(ReadCells, WhatIsAmbiguousOrBrokenIsRefused) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"A,B,Cin,Sum,Cout,Sum,Cout\n" + ama1_rows("a,b,c,S,O,s,o\n"),
       "needs-columns|it is not clear"},
      {"A,B,Cin,Sum exact,Cout exact,Sum approx\n" + ama1_rows("a,b,c,S,O,s\n"),
       "\"Cout exact\" has no approximate column"},
      {"A,B,Cin,Sum,Cout,Sa,Ca\n" + ama1_rows("a,b,c,S,O,s,o\n"), "\"Sa\" may be an approximate"},
      {"A,B,Cin,Cout,Sum_approx,C_a\n" + ama1_rows("a,b,c,O,s,o\n"), "\"C_a\" may be a"},
      {".i 2\n.o 3\n.ilb a b\n.ob s co sa\n01 101\n10 101\n11 011\n", "may be an approximate"},
      {"Sum = A^B^Cin\nCout = maj(A,B,Cin)\nSum_AMA2 = ~Cout",
       "line 3: \"Sum_AMA2\" is never used"},
      {"Sum = A\nCout = A x B", "write AND as"},
      {"A,B,Cin,Sum',Cout\n" + ama1_rows("a,b,c,s,o\n"), "may be a complement"},
      {"A B Cin Sum Cout\n0 0 0 0\n" + ama1_rows("a b c s o\n"), "line 2: this row has 4 cells"},
      {"A,B,Cin,Sum,Cout\n2,0,0,0,0\n" + ama1_rows("a,b,c,s,o\n"),
       R"(line 2: "2" under "A" is not a bit)"},
      {"A,B,Cin,Sum,Cout\n0,0,0,0.5,0\n" + ama1_rows("a,b,c,s,o\n"), "\"0.5\" under"},
      {"A,B,Cin,Sum,Cout\n?y,?y,0,1,1\n", "no rows"},
      {".i 3\n.o 2\n001 10\n.e", "needs-columns|the PLA needs a name"},
      {".i 2\n.o 2\n.ilb a b\n.ob s co\n01 -0\n", "left open for A = 0, B = 1"},
      {".i 2\n.o 2\n.ilb a b\n.ob s co\n.p 2\n01 10\n", "declares 2 rows"},
      {"Sum = Cout'\nCout = Sum + A", "loop"},
      {"Sum = A + D\nCout = A", "line 1: unknown name \"D\""},
      {"Sum = (A + B\nCout = A", "line 1: expected a closing bracket"},
      {"Sum = A", "no equation for the carry-out"},
      {"Sum = A\nSum = B\nCout = A", "line 2: \"Sum\" is defined twice"},
      {"assign sum = a + b;\nassign cout = a;", "addition in Verilog"},
      {"Sum = A nand B nand Cin\nCout = A", "need brackets"},
      {"Cout = A\nSum = " + std::string(65, '(') + "A" + std::string(65, ')'),
       "limit|line 2: the equation nests deeper"},
      {"library ieee;\nentity adder is\nend;", "line 1: this is VHDL"},
      {"* cell\n.subckt fa a b\nM1 x a 0 0 nmos\n.ends", "transistor-level"},
      {"PK\3\4", "workbook"},
      {"hello", "not a design"},
      {" \n", "empty"},
      {std::string(9 << 20, '0'), "limit of 8 MiB"},
  };
  for (const auto& one : cases)
    EXPECT_TRUE(contains(refusal([&] { open_file(one.first); }), one.second));
}

}  // namespace
}  // namespace medcal
