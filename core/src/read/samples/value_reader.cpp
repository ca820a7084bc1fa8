#include "read/samples/value_reader.hpp"

#include <algorithm>

#include "base/number/bits.hpp"
#include "base/text/words.hpp"
#include "medcal/limits.hpp"

namespace medcal::samples {
namespace {

Error base_question(const std::string& word, std::string_view could_be, int line) {
  return Error(code::needs_base, in_quotes(word) + " has no prefix, and " + std::string(could_be),
               "", line)
      .with_remedy(remedy::choose_base, "give the base with --base 2, 10 or 16");
}

Error word_error(std::string_view text, Spelling spelling, int base, int line) {
  const std::string word = in_quotes(shown(text));
  const auto refusal = [&](const std::string& cause) {
    return Error(code::bad_samples, cause, "", line);
  };
  if (text.empty()) return refusal("a value is missing");
  switch (spelling) {
    case Spelling::hex_letters:
      return base_question(shown(text), "could be hexadecimal", line);
    case Spelling::fraction:
      return refusal(word +
                     " is not a whole number; scale the samples to whole numbers, and write them "
                     "without thousands separators");
    case Spelling::rounded:
      return refusal(word + " has lost digits to its exponent; save the numbers in full");
    case Spelling::too_long:
      return refusal(word + " is too long for a number");
    default:
      return refusal(word + " is not a " +
                     (base == 2    ? "binary "
                      : base == 16 ? "hexadecimal "
                                   : "") +
                     "number");
  }
}

}  // namespace

ValueReader::ValueReader(const SampleOptions& options, char separator)
    : options_(options),
      is_signed_(options.encoding == Encoding::twos_complement),
      commas_separate_(separator == ','),
      n_(options.n.value_or(limits::chain_bits)),
      half_(power_of_two(n_ - 1)),
      whole_(power_of_two(n_)) {}

void ValueReader::read(const Field& field, int base, int line, Integer& value,
                       Sightings& seen) const {
  // Only where commas part the columns is a comma inside a number sure to group its digits.
  const Spelling spelling = read_word(field.text, base, commas_separate_, value);
  if (!has_value(spelling)) throw word_error(field.text, spelling, base, line);
  Sighting& first = seen.first[static_cast<int>(spelling)];
  if (first.line == 0) first = {line, shown(field.text)};
}

void ValueReader::read_value(const Field& field, int base, int line, Integer& value) {
  read(field, base, line, value, base == unknown_base ? unsettled_ : settled_);
}

std::uint64_t ValueReader::read_count(const Field& field, int line) {
  if (field.text.empty()) throw Error(code::bad_samples, "the count is missing", "", line);
  Integer count;
  read(field, 10, line, count, counts_);
  if (count.sign() < 0 || bit_length(count) > 63) {
    throw Error(code::bad_samples,
                "a count must be from 0 to 2^63 - 1, not " + in_quotes(shown(field.text)), "",
                line);
  }
  return count.convert_to<std::uint64_t>();
}

int ValueReader::bits_for(const Integer& value) const {
  if (value.sign() < 0) return bit_length(value + 1) + 1;
  return std::max(1, bit_length(value) + (is_signed_ ? 1 : 0));
}

void ValueReader::admit(Integer& value, int line) {
  if (options_.twos_complement && value >= half_ && value < whole_) {
    value -= whole_;
    wrapped_ = true;
  }
  if (!span_.widen(value) || misfit_line_ != 0) return;
  if (bits_for(value) <= n_ && (is_signed_ || value.sign() >= 0)) return;
  misfit_ = value;
  misfit_line_ = line;
}

void ValueReader::check_base() const {
  if (unsettled_[Spelling::stated].line != 0 || unsettled_[Spelling::point_three].line != 0) return;
  const Sighting& padded = unsettled_[Spelling::padded];
  const Sighting& binary = unsettled_[Spelling::ones_and_zeros];
  if (padded.line != 0) {
    const bool is_binary = padded.word.find_first_of("23456789") == std::string::npos;
    throw base_question(padded.word,
                        std::string("with its leading 0 it could be ") +
                            (is_binary ? "binary or " : "") + "hexadecimal",
                        padded.line);
  }
  if (binary.line != 0 && unsettled_[Spelling::digits].line == 0)
    throw base_question(binary.word, "could be binary, as could every value", binary.line);
}

Error ValueReader::misfit_error(int bits) const {
  const std::string value = bit_length(misfit_) <= 128 ? to_string(misfit_) : "the value";
  const auto width = [](int count) { return std::to_string(count) + " bits"; };
  if (!is_signed_ && misfit_.sign() < 0) {
    return Error(code::bad_value,
                 value + " is negative, and the operands are unsigned; as signed numbers, the " +
                     "values need " + width(bits),
                 "", misfit_line_)
        .with_remedy(remedy::use_signed, "use --encoding signed");
  }
  const int needed = bits_for(misfit_);
  const std::string cause =
      value + " needs " + width(needed) + (is_signed_ ? " as a signed number" : "") +
      (options_.n ? ", and n is " : ", and the limit is ") + std::to_string(n_) +
      (bits > needed ? "; the whole file needs " + width(bits) : "");
  Error error(options_.n ? code::bad_value : code::limit, cause, "", misfit_line_);
  if (bits > limits::chain_bits) return error;
  if (is_signed_ && span_.least.is_zero() && span_.most < whole_) {
    return error.with_remedy(remedy::read_twos_complement,
                             "use --n " + std::to_string(bits) +
                                 ", or --twos-complement if the top bit of each word is its sign");
  }
  return error.with_remedy(remedy::widen, "use --n " + std::to_string(bits));
}

int ValueReader::finish(std::vector<std::string>& notes) const {
  check_base();
  for (const Sightings* seen : {&unsettled_, &settled_, &counts_}) {
    const Sighting& pointed = (*seen)[Spelling::point_three];
    if (pointed.line == 0) continue;
    // Where other numbers have no decimal places, these three may well be a group of digits.
    const auto is_seen = [](const Sighting& sighting) { return sighting.line != 0; };
    if (std::any_of(seen->first.begin(), seen->first.begin() + static_cast<int>(Spelling::stated),
                    is_seen)) {
      throw Error(code::bad_samples,
                  in_quotes(pointed.word) +
                      " could have a decimal mark or a thousands separator; write it without",
                  "", pointed.line);
    }
    notes.push_back(in_quotes(pointed.word) + " on line " + std::to_string(pointed.line) +
                    " is read with a decimal mark, not a thousands separator.");
  }
  const int sign_bit = !is_signed_ && span_.least.sign() < 0 ? 1 : 0;
  const int bits = std::max(bits_for(span_.least), bits_for(span_.most) + sign_bit);
  if (misfit_line_ != 0) throw misfit_error(bits);
  if (wrapped_) {
    notes.push_back("Values from 2^" + std::to_string(n_ - 1) +
                    " up are read as negative, in two's complement.");
  }
  return bits;
}

}  // namespace medcal::samples
