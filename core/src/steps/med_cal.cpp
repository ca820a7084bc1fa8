
#include <cstdlib>
#include <utility>

#include "steps/setup.hpp"

// The line numbers are those of Algorithm 1 in the paper.
namespace medcal {
namespace {

using Matrices = std::array<Matrix, carry_pairs>;

void update_matrix_elements(const Matrix& lmat, int diff, Matrix& hmat) {
  const int largest = lmat.rows() - 1;
  const std::uint64_t* from = &lmat[0];
  std::uint64_t* to = &hmat[diff];
  for (int difference = -largest; difference <= largest; ++difference)
    to[difference] += from[difference];
}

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

  // Lines 1 and 2.
  Matrices lmat;
  lmat[start_pair][0] = 1;
  // Line 3.
  for (int i = 0; i < chain.m / k; ++i) {
    const int p = i * k;
    // Lines 4 and 5.
    Matrices hmat;
    for (Matrix& matrix : hmat) matrix = Matrix(1 << (p + k));
    // Line 6.
    for (int input = 0; input < digits * digits; ++input) {
      const int a = input / digits;
      const int b = input % digits;
      // Lines 7 and 8.
      for (int carries = 0; carries < carry_pairs; ++carries) {
        if (i == 0 && carries != start_pair) continue;
        // Line 9.
        const int exact = a + b + carries / 2;
        const int approximate = static_cast<int>(chain.cell(i)(carries % 2, a, b));
        // Line 10.
        const int diff = (exact % digits - approximate % digits) * (1 << p);
        // Line 11.
        update_matrix_elements(lmat[carries], diff,
                               hmat[2 * (exact / digits) + approximate / digits]);
      }
    }
    lmat = std::move(hmat);
  }
  return calculate_med(std::move(lmat), chain.m, mu);
}

}  // namespace medcal
