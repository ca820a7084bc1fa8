#pragma once

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// The ways to hold a fold's numbers, from the narrowest. A fold takes the narrowest that its
/// bounds allow; tests ask for a wider one, to check each against the next.
enum class Arithmetic { word, limbs, integer };

struct FirstMoments {
  Fraction mean;
  Fraction mean_magnitude;
};

/// The means of error and of |error|.
FirstMoments first_moments(Automaton& automaton, Arithmetic least = Arithmetic::word);

/// The mean of error².
Fraction mean_square(Automaton& automaton, Arithmetic least = Arithmetic::word);

/// The chance that the error is not 0.
Fraction error_rate(Automaton& automaton, Arithmetic least = Arithmetic::word);

}  // namespace medcal
