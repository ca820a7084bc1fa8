#include <cstdlib>
#include <utility>

#include "steps/setup.hpp"

// Roy and Dhar's MED_Cal. The line numbers and the names are those of their Algorithm 1.
// A pair of carries is the number 2·exact + approximate, so pair / 2 and pair % 2 take it apart.
namespace medcal {
namespace {

using Matrices = std::array<Matrix, carry_pairs>;

/// Adds every count of the LMAT to the HMAT, at its old difference plus `diff`.
void update_matrix_elements(const Matrix& lmat, int diff, Matrix& hmat) {
  const int largest = lmat.rows() - 1;
  const std::uint64_t* from = &lmat[0];
  std::uint64_t* to = &hmat[diff];
  for (int difference = -largest; difference <= largest; ++difference)
    to[difference] += from[difference];
}

/// The carry-outs add `offset` to each difference, which makes it the whole error.
MedCalResult calculate_med(Matrices matrices, int m, int mu) {
  MedCalResult result{std::move(matrices), {}, {}};
  std::uint64_t sum = 0;
  for (int pair = 0; pair < carry_pairs; ++pair) {
    const Matrix& matrix = result.matrices[pair];
    const int offset = mu * (1 << m) * (pair / 2 - pair % 2);
    std::uint64_t total = 0;
    for (int difference = 1 - matrix.rows(); difference < matrix.rows(); ++difference) {
      total += matrix[difference] * std::abs(difference + offset);
    }
    result.totals[pair] = total;
    sum += total;
  }
  result.med = Fraction(sum, std::uint64_t{1} << 2 * m);
  return result;
}

}  // namespace

MedCalResult med_cal(const Model& model) {
  const auto [chain, mu, start_pair] = step_setup(model);
  const int k = chain.k;
  const int digits = 1 << k;

  // Lines 1 and 2: before the first bit there is one case, and its sums do not differ.
  Matrices lmat;
  lmat[start_pair][0] = 1;
  // Line 3: each stage, which begins at bit p.
  for (int i = 0; i < chain.m / k; ++i) {
    const int p = i * k;
    // Lines 4 and 5: four empty HMATs, with a row for each size that a difference can reach.
    Matrices hmat;
    for (Matrix& matrix : hmat) matrix = Matrix(1 << (p + k));
    // Line 6: each value of the stage's bits of A and B.
    for (int input = 0; input < digits * digits; ++input) {
      const int a = input / digits;
      const int b = input % digits;
      // Lines 7 and 8: each pair of carry-ins. The first stage has only one.
      for (int carries = 0; carries < carry_pairs; ++carries) {
        if (i == 0 && carries != start_pair) continue;
        // Line 9: both adders' outputs, each as Cout·2^k + Sum.
        const int exact = a + b + carries / 2;
        const int approximate = static_cast<int>(chain.cell(i)(carries % 2, a, b));
        // Line 10: the difference of the two sums, at this stage's weight.
        const int diff = (exact % digits - approximate % digits) * (1 << p);
        // Line 11: the carry-ins choose the LMAT, and the carry-outs the HMAT.
        update_matrix_elements(lmat[carries], diff,
                               hmat[2 * (exact / digits) + approximate / digits]);
      }
    }
    // After the loops, the HMATs become the next stage's LMATs.
    lmat = std::move(hmat);
  }
  // The last line: Calculate_MED.
  return calculate_med(std::move(lmat), chain.m, mu);
}

}  // namespace medcal
