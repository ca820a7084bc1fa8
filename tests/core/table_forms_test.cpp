#include "medcal/read.hpp"
#include "support/data.hpp"
#include "support/random_designs.hpp"

// Writes random cells in every form, and reads them back.
namespace medcal {
namespace {

using Line = std::vector<std::string>;

std::string digits(unsigned value, int count) {
  std::string text;
  while (count-- > 0) text += (value >> count & 1) != 0 ? '1' : '0';
  return text;
}

/// A column: some bits of the number (row index)·2^(k+1) + output.
struct Field {
  std::string name;
  int position;
  int bits;
};

std::vector<Field> fields_of(const Cell& cell, bool as_words, Dice& dice) {
  const int k = cell.k();
  std::vector<Field> fields{
      {dice.pick<std::string>({"Cout", "C_out", "Co", "Carry out", "CARRY_OUT"}), k, 1}};
  if (!cell.is_half_adder())
    fields.push_back(
        {dice.pick<std::string>({"Cin", "C_in", "Ci", "Carry in", "carry-in"}), 3 * k + 1, 1});
  const int base = dice(0, 1);
  for (const Field& word : {Field{dice.pick<std::string>({"S", "Sum"}), 0, k}, Field{"B", k + 1, k},
                            Field{dice.pick<std::string>({"A", "a"}), 2 * k + 1, k}}) {
    if (as_words) fields.push_back(word);
    for (int bit = 0; bit < k && !as_words; ++bit)
      fields.push_back({word.name + std::to_string(base + bit), word.position + bit, 1});
  }
  dice.shuffle(fields);
  return fields;
}

std::vector<Line> grid_of(const Cell& cell, Dice& dice) {
  const std::vector<Field> fields = fields_of(cell, dice.one_in(2), dice);
  const Line bits =
      dice.pick<Line>({{"0", "1"}, {"0", "1"}, {"FALSE", "TRUE"}, {"0.0", "1.0"}, {"0✓", "1✗"}});
  const int word_form = dice(0, 2);
  const bool indexed = dice.one_in(3);
  std::vector<Line> lines;
  for (unsigned row = 0; row < cell.outputs().size(); ++row) {
    Line& line = lines.emplace_back(indexed ? 1 : 0, std::to_string(row));
    for (const Field& field : fields) {
      const unsigned value = (row << (cell.k() + 1) | cell.outputs()[row]) >> field.position &
                             ((1U << field.bits) - 1);
      const std::string binary = digits(value, field.bits);
      line.push_back(field.bits == 1 ? bits[value]
                                     : Line{binary, std::to_string(std::stoul(binary)),
                                            std::to_string(value)}[word_form]);
    }
  }
  dice.shuffle(lines);
  Line& header = *lines.emplace(lines.begin(), indexed ? 1 : 0, "No");
  for (const Field& field : fields) header.push_back(field.name);
  return lines;
}

std::string as_grid(const Cell& cell, Dice& dice) {
  // What stands before a row, between its cells and after it.
  const Line form = dice.pick<Line>({{"", ",", ""},
                                     {"\"", "\",\"", "\""},
                                     {"", ";", ";"},
                                     {"", "\t", ""},
                                     {" ", "  ", ""},
                                     {"| ", " | ", " |"},
                                     {"", " & ", R"( \\ \hline)"}});
  const bool latex = form[1] == " & ";
  std::string text = latex ? "\\begin{tabular}{c}\n"
                           : dice.pick<std::string>({"", "Größe: 1 cell, 2 outputs\n\n"});
  for (const Line& line : grid_of(cell, dice)) {
    for (std::size_t i = 0; i < line.size(); ++i) text += form[i == 0 ? 0 : 1] + line[i];
    text += form[2] + (dice.one_in(20) ? "\n\n" : "\n");
  }
  return text + (latex ? "\\end{tabular}" : "");
}

Line input_names(const Cell& cell) {
  Line names(cell.is_half_adder() ? 0 : 1, "cin");
  for (const std::string operand : {"a", "b"}) {
    for (int bit = cell.k() - 1; bit >= 0; --bit) names.push_back(operand + std::to_string(bit));
  }
  return names;
}

std::string as_pla(const Cell& cell, Dice& dice) {
  const Line inputs = input_names(cell);
  const int count = static_cast<int>(inputs.size());
  std::string text =
      ".i " + std::to_string(count) + "\n.o " + std::to_string(cell.k() + 1) + "\n.ilb";
  for (const std::string& name : inputs) text += " " + name;
  text += "\n.ob cout";
  for (int bit = cell.k() - 1; bit >= 0; --bit) text += " s" + std::to_string(bit);
  for (unsigned row = 0; row < cell.outputs().size(); ++row) {
    // What two neighbouring rows share is written once, with a "-".
    const unsigned shared = dice.one_in(2) ? cell.outputs()[row] & cell.outputs()[row ^ 1] : 0;
    text += "\n" + digits(row >> 1, count - 1) + "- " + digits(shared, cell.k() + 1);
    text += "\n" + digits(row, count) + " " + digits(cell.outputs()[row] & ~shared, cell.k() + 1);
  }
  return text + "\n.e\n";
}

std::string as_equations(const Cell& cell, Dice& dice) {
  // Before and after a negated name, then AND and OR.
  const Line form = dice.pick<Line>({{"", "'", "", " + "},
                                     {"~", "", " & ", " | "},
                                     {"NOT ", "", " AND ", " OR "},
                                     {"\\overline{", "}", " \\cdot ", " + "}});
  const Line inputs = input_names(cell);
  std::string text;
  for (int bit = 0; bit <= cell.k(); ++bit) {
    text += (bit == cell.k() ? "Cout" : "S" + std::to_string(bit)) + " = 0";
    for (unsigned row = 0; row < cell.outputs().size(); ++row) {
      const std::string values = digits(row, static_cast<int>(inputs.size()));
      for (std::size_t i = 0; i < inputs.size() && (cell.outputs()[row] >> bit & 1) != 0; ++i) {
        text +=
            form[i == 0 ? 3 : 2] + (values[i] == '1' ? inputs[i] : form[0] + inputs[i] + form[1]);
      }
    }
    text += "\n";
  }
  return text;
}

/// The text with any line ends, in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
std::string encoded(const std::string& text, Dice& dice) {
  const std::u32string line_end = dice.pick<std::u32string>({U"\n", U"\r\n", U"\r"});
  const int size = dice.pick<int>({1, 1, 2, 4});
  const bool big_endian = dice.one_in(2);
  std::u32string units = dice.one_in(2) ? U"" : size == 1 ? U"\xEF\xBB\xBF" : U"\uFEFF";
  for (std::size_t i = 0; i < text.size(); ++i) {
    char32_t unit = static_cast<unsigned char>(text[i]);
    const int more = size == 1 || unit < 0x80 ? 0 : unit < 0xE0 ? 1 : 2;
    if (more > 0) unit &= 0x3F >> more;
    for (int j = 0; j < more; ++j) unit = unit << 6 | (text[++i] & 0x3F);
    units += unit == '\n' ? line_end : std::u32string(1, unit);
  }
  std::string bytes;
  for (const char32_t unit : units) {
    for (int i = 0; i < size; ++i)
      bytes += static_cast<char>(unit >> 8 * (big_endian ? size - 1 - i : i));
  }
  return bytes;
}

void expect_round_trips(std::string (*write)(const Cell&, Dice&), int rounds) {
  Dice dice(rounds);
  for (int round = 0; round < rounds && !testing::Test::HasFailure(); ++round) {
    const Cell cell = dice.noise(round % 50 == 0 ? 4 : dice(1, 3), dice.one_in(4));
    const std::string text = write(cell, dice);
    EXPECT_EQ(refusal([&] {
                EXPECT_EQ(read_cell_text(encoded(text, dice)), cell) << text.substr(0, 400);
              }),
              "accepted")
        << text.substr(0, 400);
  }
}

TEST(TableForms, GridsReadBack) { expect_round_trips(as_grid, 600); }
TEST(TableForms, PlasReadBack) { expect_round_trips(as_pla, 100); }
TEST(TableForms, EquationsReadBack) { expect_round_trips(as_equations, 101); }

TEST(TableForms, ADesignReadsInEveryEncoding) {
  Dice dice(13);
  for (int round = 0; round < 40; ++round) {
    EXPECT_EQ(
        open_file(
            encoded("{\"name\": \"Größe ✓\",\n\"adder\": {\"type\": \"LOA\", \"m\": 4}}\n", dice))
            .design.name,
        "Größe ✓");
  }
  EXPECT_EQ(
      open_file("{\"name\": \"\x80 Gr\xF6\xDF\x65\", \"adder\": {\"type\": \"LOA\", \"m\": 4}}")
          .design.name,
      "€ Größe");
}

}  // namespace
}  // namespace medcal
