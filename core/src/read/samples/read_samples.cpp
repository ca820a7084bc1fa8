#include <algorithm>
#include <limits>

#include "base/text/words.hpp"
#include "medcal/limits.hpp"
#include "medcal/read/samples.hpp"
#include "medcal/work_limit.hpp"
#include "read/samples/value_reader.hpp"

namespace medcal {
namespace samples {
namespace {

constexpr std::size_t outlined_rows = 5;
constexpr std::size_t most_described_columns = 12;

void check_options(const SampleOptions& options) {
  if (options.n && (*options.n < 1 || *options.n > limits::chain_bits))
    throw Error(code::bad_value, "must be from 1 to " + std::to_string(limits::chain_bits), "n");
  if (options.base && *options.base != 2 && *options.base != 10 && *options.base != 16)
    throw Error(code::bad_value, "must be 2, 10 or 16", "base");
  if (options.twos_complement && (!options.n || options.encoding != Encoding::twos_complement))
    throw Error(code::bad_value, "needs n, and the encoding \"signed\"", "twosComplement");
}

/// Says which lines above the samples were skipped, and what each column was taken for.
std::vector<std::string> layout_notes(const Layout& layout, const SampleColumns& columns,
                                      const SampleOptions& options) {
  const bool is_base_from_text = !options.base && columns.all[0].base != unknown_base;
  std::vector<std::string> notes;
  const int first = layout.body[0].line;
  const auto is_title = [&](const FieldRow& row) {
    return !row.is_comment && row.line != columns.header_line;
  };
  if (std::any_of(layout.head.begin(), layout.head.end(), is_title))
    notes.push_back("The samples start on line " + std::to_string(first) + ", below a heading.");
  if (columns.all.size() > most_described_columns && layout.body.size() == 1) {
    notes.push_back("The samples stand side by side on line " + std::to_string(first) + ".");
  } else if (columns.all.size() > 1 || columns.header_line != 0 || is_base_from_text) {
    const std::array<std::string_view, 4> roles{
        " is skipped", options.kind == SampleKind::pairs ? " is a" : " holds the values", " is b",
        " is the count"};
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < columns.all.size(); ++i) {
      const SampleColumn& column = columns.all[i];
      const bool is_value = column.role == ColumnRole::a || column.role == ColumnRole::b;
      if (column.role == ColumnRole::skipped && columns.all.size() > most_described_columns)
        continue;
      parts.push_back(column_title(columns, i) + std::string(roles[static_cast<int>(column.role)]) +
                      (is_value && column.base == 16 ? ", in hexadecimal" : "") +
                      (is_value && column.base == 2 ? ", in binary" : ""));
    }
    notes.push_back("C" + joined(parts, "; ").substr(1) + ".");
  }
  return notes;
}

/// Adds up the rows of a file.
class Collector {
 public:
  Collector(const Layout& layout, const SampleColumns& columns, const SampleOptions& options)
      : columns_(columns.all),
        is_pairs_(options.kind == SampleKind::pairs),
        reader_(options, layout.separator),
        has_column_(columns_.back().place + 1) {
    for (const SampleColumn& column : columns_) {
      has_column_[column.place] = 1;
      if (column.role == ColumnRole::count) count_place_ = column.place;
    }
    const SampleColumn& first = columns_.front();
    if (first.role == ColumnRole::skipped && starts_as_number(layout.body[0].at(first.place)))
      label_place_ = first.place;
  }

  /// Most pairs differ, while a single operand's values repeat.
  void expect_rows(std::size_t rows) {
    if (is_pairs_) tally_.expect(std::min<std::size_t>(rows, 1 << 21));
  }

  /// `fields` gets one for each column.
  void add_row(std::vector<Field>& fields, int line) {
    check_shape(fields, line);
    sample_.count = count_place_ ? reader_.read_count(fields[*count_place_], line) : 1;
    for (const SampleColumn& column : columns_) {
      if (column.role != ColumnRole::a && column.role != ColumnRole::b) continue;
      Integer& value = column.role == ColumnRole::a ? sample_.a : sample_.b;
      reader_.read_value(fields[column.place], column.base, line, value);
      if (sample_.count > 0) reader_.admit(value, line);
      if (!is_pairs_) count_sample(line);
    }
    if (is_pairs_) count_sample(line);
  }

  Samples finish(std::vector<std::string> notes) {
    const int bits = reader_.finish(notes);
    if (total_ == 0) throw Error(code::bad_samples, "every count is 0, so there are no samples");
    if (is_pairs_) return {{}, tally_.take(), total_, bits, std::move(notes)};
    return {tally_.histogram(), {}, total_, bits, std::move(notes)};
  }

 private:
  void check_shape(std::vector<Field>& fields, int line) const {
    const bool is_plain = fields.size() == columns_.size() && has_column_.size() == fields.size();
    for (std::size_t place = 0; !is_plain && place < fields.size(); ++place) {
      if (fields[place].text.empty() || (place < has_column_.size() && has_column_[place] != 0))
        continue;
      throw Error(code::bad_samples,
                  in_quotes(shown(fields[place].text)) + " stands outside the " +
                      (columns_.size() == 1 ? "column" : "columns") + " of the other rows",
                  "", line);
    }
    if (!is_plain) fields.resize(has_column_.size());
    // A row such as "Total, 512" below the samples is none of them.
    if (!label_place_) return;
    const std::string_view label = fields[*label_place_].text;
    if (!starts_as_number(label) && !is_number(label)) {
      throw Error(code::bad_samples,
                  "this row starts with " + in_quotes(shown(label)) +
                      ", unlike the others; delete it if it is no sample",
                  "", line);
    }
  }

  void count_sample(int line) {
    if (sample_.count == 0) return;
    if (sample_.count > std::numeric_limits<std::uint64_t>::max() - total_)
      throw Error(code::limit, "the counts add up to 2^64 or more", "", line);
    total_ += sample_.count;
    tally_.add(sample_);
  }

  const std::vector<SampleColumn>& columns_;
  bool is_pairs_;
  ValueReader reader_;
  std::vector<char> has_column_;
  std::optional<std::size_t> count_place_;
  /// A skipped first column of times or indices.
  std::optional<std::size_t> label_place_;
  PairCount sample_;
  Tally tally_;
  std::uint64_t total_ = 0;
};

}  // namespace
}  // namespace samples

Samples read_samples(std::string_view bytes, const SampleOptions& options) {
  using namespace samples;
  check_options(options);
  WorkLimit::spend(10 * static_cast<std::int64_t>(bytes.size()));
  const SampleText text(bytes);
  const Layout layout = find_layout(text.view(), options.base.value_or(unknown_base));
  const SampleColumns columns = assign_roles(layout, options);
  Collector collector(layout, columns, options);
  collector.expect_rows(std::count(text.view().begin(), text.view().end(), '\n') + 1);
  const int first_line = layout.body[0].line;
  std::vector<Field> fields;
  for (Lines lines(text.view()); lines.next();) {
    if (lines.number() < first_line || lines.is_comment()) continue;
    split_fields(lines.line(), layout.separator, fields);
    if (!fields.empty()) collector.add_row(fields, lines.number());
  }
  return collector.finish(layout_notes(layout, columns, options));
}

SampleOutline outline_samples(std::string_view bytes) {
  using namespace samples;
  const SampleText text(bytes);
  const Layout layout = find_layout(text.view(), unknown_base);
  const auto cells = [&](const FieldRow& row) {
    std::vector<std::string> texts;
    texts.reserve(layout.columns.size());
    for (const std::size_t place : layout.columns) texts.push_back(shown(row.at(place)));
    return texts;
  };
  SampleOutline outline;
  if (const FieldRow* header = layout.header()) outline.header = cells(*header);
  for (std::size_t i = 0; i < std::min(outlined_rows, layout.body.size()); ++i)
    outline.rows.push_back(cells(layout.body[i]));
  return outline;
}

}  // namespace medcal
