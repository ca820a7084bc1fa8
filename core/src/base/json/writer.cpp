#include "base/json/writer.hpp"

#include "base/json/document.hpp"
#include "base/text/words.hpp"

namespace medcal::json {

Writer& Writer::raw(std::string_view json) {
  if (needs_comma_) text_ += ',';
  text_ += json;
  needs_comma_ = true;
  return *this;
}

Writer& Writer::key(std::string_view name) {
  value(name);
  text_ += ':';
  needs_comma_ = false;
  return *this;
}

Writer& Writer::value(double number) { return raw(number_text(number)); }

Writer& Writer::value(std::string_view text) {
  raw("\"");
  while (!text.empty()) {
    std::size_t plain = 0;
    for (const unsigned char byte : text) {
      if (byte < 0x20 || byte >= 0x80 || byte == '"' || byte == '\\') break;
      ++plain;
    }
    text_ += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) break;
    const char32_t character = take_character(text);
    if (character == '\n') {
      text_ += "\\n";
    } else if (character < 0x20) {
      text_ += character < 0x10 ? "\\u000" : "\\u001";
      text_ += "0123456789abcdef"[character & 15];
    } else {
      if (character < 0x80) text_ += '\\';
      append_utf8(text_, character);
    }
  }
  text_ += '"';
  return *this;
}

}  // namespace medcal::json
