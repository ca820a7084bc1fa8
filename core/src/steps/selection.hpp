#pragma once

#include "medcal/steps/trace.hpp"

namespace medcal {

/// A StepWindow checked against a trace. Both ranges leave out their end.
struct Selection {
  int first;
  int end;
  int first_row;
  int end_row;

  [[nodiscard]] int rows_of(int matrix_rows) const;
};

/// Throws Error, naming the option, if the window lies outside the trace.
Selection select(const Trace& trace, const StepWindow& window);

/// Throws Error if the selection holds more than a million matrix rows. One that stops before the
/// last iteration does not need the final matrices: this says whether they fit as well.
bool check_row_limit(const Trace& trace, const Selection& selection);

}  // namespace medcal
