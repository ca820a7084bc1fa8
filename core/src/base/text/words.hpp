#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace medcal {

inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_name_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

/// Whether the text is one or more decimal digits.
inline bool all_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// How many letters the text starts with.
inline std::size_t span_of_letters(std::string_view text) {
  return std::find_if_not(text.begin(), text.end(), is_letter) - text.begin();
}

/// Whether `word` is one of the words of `list`, which has a space between them.
inline bool is_among(std::string_view word, std::string_view list) {
  for (std::size_t at = list.find(word); !word.empty() && at != std::string_view::npos;
       at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

/// Takes `prefix` off the front of `text` if it is there, and says whether it was.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

/// ASCII letters in lower case; other bytes as they are.
std::string lower_case(std::string_view text);

bool equal_ignoring_case(std::string_view left, std::string_view right);

/// Without ASCII white space at either end.
std::string_view trimmed(std::string_view text);

/// Users' text for a message: in quotes, cut short, and without control characters.
std::string in_quotes(std::string_view text);

/// 1234567 as "1,234,567".
std::string with_commas(std::uint64_t number);

/// The words with `separator` between them.
std::string joined(std::span<const std::string> words, std::string_view separator);

/// The end of a message on an unknown word: the nearest known one, or else all of them.
std::string suggestion(std::string_view word, std::span<const std::string_view> known);

/// Takes one UTF-8 character off the front of `text`. A malformed byte gives U+FFFD.
char32_t take_character(std::string_view& text);

void append_utf8(std::string& text, char32_t character);

}  // namespace medcal
