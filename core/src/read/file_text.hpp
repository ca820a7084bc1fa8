#pragma once

#include <string>
#include <string_view>

namespace medcal {

/// The text that the readers get: a file decoded, with binary AIGER in its ASCII form, and without
/// a Markdown fence round the whole of it. Every line keeps its number. Throws Error.
std::string file_text(std::string_view bytes, bool& used_code_page);
std::string file_text(std::string_view bytes);

/// JSON with its // and /* */ comments, and lines that start with #, blanked out.
std::string without_json_comments(std::string_view text);

}  // namespace medcal
