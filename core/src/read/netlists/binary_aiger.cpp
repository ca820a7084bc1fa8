#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "medcal/error.hpp"
#include "medcal/limits.hpp"
#include "read/netlists/network.hpp"

namespace medcal {
namespace {

[[noreturn]] void refuse_binary(const std::string& cause) {
  throw Error(code::bad_netlist, "this binary AIGER is damaged: " + cause);
}

/// Takes a line off the front, and gives it without its end.
std::string_view take_text_line(std::string_view& bytes) {
  const std::size_t end = bytes.find('\n');
  if (end == std::string_view::npos) refuse_binary("it ends before its gates");
  const std::string_view line = bytes.substr(0, end);
  bytes.remove_prefix(end + 1);
  return line;
}

/// A gate's input is stored as its distance below `literal`, seven bits to a byte from the lowest.
std::uint32_t take_literal_below(std::uint32_t literal, std::string_view& bytes) {
  std::uint64_t distance = 0;
  for (int shift = 0;; shift += 7) {
    if (bytes.empty()) refuse_binary("it ends among its gates");
    const auto byte = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    distance |= std::uint64_t{byte & 0x7FU} << shift;
    if (distance > literal || shift > 28) refuse_binary("a gate reads a literal below 0");
    if (byte < 0x80) return literal - distance;
  }
}

}  // namespace

bool is_binary_aiger(std::string_view bytes) {
  return bytes.starts_with("aig ") && bytes.size() > 4 && is_digit(bytes[4]);
}

std::string ascii_aiger(std::string_view bytes) {
  const std::string_view header = take_text_line(bytes);
  // A transfer as text turns every byte 10 among the gates into two.
  if (header.ends_with('\r')) refuse_binary("its line ends were changed, as if it were text");
  std::vector<std::uint32_t> counts;
  for (const std::string_view word : words_of(header.substr(4))) {
    if (!all_digits(word) || word.size() > 9) refuse_binary("its first line is not aig M I L O A");
    counts.push_back(std::stoul(std::string(word)));
  }
  if (counts.size() < 5) refuse_binary("its first line is not aig M I L O A");
  std::string text = "aag" + std::string(header.substr(3)) + "\n";
  const std::uint32_t inputs = counts[1];
  // The reader of the ASCII form refuses latches and properties from the header alone.
  for (std::size_t i = 2; i < counts.size(); i += i == 2 ? 3 : 1) {
    if (counts[i] != 0) return text;
  }
  if (counts[0] != inputs + counts[4]) refuse_binary("in its header M is not I + L + A");
  check_port_bits(inputs, "inputs");
  for (std::uint32_t input = 1; input <= inputs; ++input) text += std::to_string(2 * input) + "\n";
  for (std::uint32_t output = 0; output < counts[3]; ++output)
    text.append(take_text_line(bytes)) += '\n';
  for (std::uint32_t gate = inputs + 1; gate <= counts[0]; ++gate) {
    const std::uint32_t left = take_literal_below(2 * gate, bytes);
    const std::uint32_t right = take_literal_below(left, bytes);
    text +=
        std::to_string(2 * gate) + " " + std::to_string(left) + " " + std::to_string(right) + "\n";
    if (text.size() > limits::file_bytes) return text;
  }
  // The comment goes, since ABC keeps binary data in it.
  for (LineReader lines(bytes); lines.next() && !lines.line().starts_with('c');)
    text.append(lines.line()) += '\n';
  return text;
}

}  // namespace medcal
