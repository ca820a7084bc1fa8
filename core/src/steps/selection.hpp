#pragma once

#include "medcal/steps/linear_trace.hpp"
#include "medcal/steps/trace.hpp"

namespace medcal {

/// The iterations and the matrix rows that a StepWindow asks for, checked against a trace. Each
/// range runs from its first up to, but not including, its end.
struct Selection {
  int first;
  int end;
  int first_row;
  int end_row;

  [[nodiscard]] int rows_of(int matrix_rows) const;
};

/// Throws Error, naming the option, if the window lies outside the trace.
Selection select(const Trace& trace, const StepWindow& window);

/// Throws Error if the selection holds more than a million matrix rows. Returns whether the four
/// final matrices fit as well, which only a selection with the last iteration must have.
bool check_row_limit(const Trace& trace, const Selection& selection);

/// The linear method's stages from `first` up to, but not including, `end`.
struct StageRange {
  int first;
  int end;
};

/// Throws Error, naming the option, if the window lies outside the trace.
StageRange select(const LinearTrace& trace, const StageWindow& window);

/// Throws Error, with a count that would do, if the exact tables are too long to write out.
/// A single stage always passes.
void check_digit_limit(const LinearTrace& trace, StageRange range);

}  // namespace medcal
