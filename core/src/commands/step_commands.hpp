#pragma once

#include <string_view>

#include "commands/command.hpp"
#include "steps/explain.hpp"
#include "steps/shown_matrix.hpp"

/// What the commands of the two step methods share.
namespace medcal {

/// An object with a member for each pair of carries, whose value `write(pair)` writes.
template <class Write>
void write_pairs(Reply& out, std::string_view key, Write write) {
  out.key(key).object([&] {
    for (int pair = 0; pair < carry_pairs; ++pair) {
      out.key(pair_name(pair));
      write(pair);
    }
  });
}

/// A number's readable form alone. Its exact text may have thousands of digits, and take long.
void write_rounded(Reply& out, const Fraction& number);

void write_shown(Reply& out, const ShownMatrix& matrix);

/// `steps` with the linear method, and the two commands that the page draws it from.
void linear_steps_command(const Request& request, Reply& out);
void linear_table_command(const Request& request, Reply& out);
void linear_detail_command(const Request& request, Reply& out);

}  // namespace medcal
