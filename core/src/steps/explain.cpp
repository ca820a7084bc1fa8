#include "steps/explain.hpp"

#include <cstdlib>

#include "model/title.hpp"

namespace medcal {

std::string pair_name(int pair) { return binary(pair, 2); }

std::string binary(int digit, int k) {
  std::string text;
  for (int bit = k - 1; bit >= 0; --bit) text += (digit >> bit & 1) != 0 ? '1' : '0';
  return text;
}

std::string with_sign(std::int64_t number) {
  return (number > 0 ? "+" : number < 0 ? "−" : "") + std::to_string(std::abs(number));
}

std::string sentence(const Trace& trace, const Iteration& iteration) {
  using std::to_string;
  const std::string lmat = "LMAT" + pair_name(iteration.input);
  if (iteration.skipped) {
    return "No operands reach this stage with exact carry " + to_string(iteration.input / 2) +
           " and approximate carry " + to_string(iteration.input % 2) + ", so " + lmat +
           " is empty and nothing moves.";
  }
  const int k = trace.chain().k;
  const std::string exact = binary(iteration.exact.sum, k);
  const std::string sums = iteration.diff == 0
                               ? "both adders give the sum " + exact + ", so the counts of " +
                                     lmat + " keep their difference"
                               : "the exact sum is " + exact + " and the approximate sum is " +
                                     binary(iteration.approximate.sum, k) + ", so at weight " +
                                     to_string(1 << iteration.stage * k) + " the counts of " +
                                     lmat + " move by " + with_sign(iteration.diff);
  return "For A = " + binary(iteration.a, k) + " and B = " + binary(iteration.b, k) + " " + sums +
         ", and the carry-outs " + to_string(iteration.exact.cout) + " and " +
         to_string(iteration.approximate.cout) + " send them to HMAT" +
         pair_name(iteration.output) + ".";
}

std::optional<std::string> misprint_note(const Trace& trace, int iteration) {
  if ((iteration != 12 && iteration != 20) || trace.carry_in() || !is_paper_example(trace.chain()))
    return std::nullopt;
  if (iteration == 12) {
    return "The paper's Table II has a misprint at iteration 12: it puts the +1 in row 1, column "
           "0. "
           "It belongs in column 1, as the paper's own iteration 16 shows.";
  }
  return "At iteration 20 the paper's Table II puts its two +0 marks at [0,0] and [1,1]. They "
         "belong "
         "at [2,0] and [3,0]; its counts are right.";
}

}  // namespace medcal
