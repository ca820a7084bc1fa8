#include "format/format_linear_steps.hpp"
#include "format/format_steps.hpp"
#include "medcal/format.hpp"
#include "medcal/linear_steps.hpp"
#include "steps/setup.hpp"

namespace medcal {

std::optional<Error> why_no_steps(const Design& design) { return why_no_steps(Model(design)); }

MedCalResult med_cal(const Design& design) { return med_cal(Model(design)); }

Trace::Trace(const Design& design) : Trace(Model(design)) {}

std::string format_steps(const Design& design, Trace& trace, const StepWindow& window,
                         Format format) {
  return format_steps(Model(design), trace, window, format);
}

std::optional<Error> why_no_linear_steps(const Design& design) {
  return why_no_linear_steps(Model(design));
}

LinearTrace::LinearTrace(const Design& design) : LinearTrace(Model(design)) {}

std::string format_steps(const Design& design, LinearTrace& trace, const StageWindow& window,
                         Format format) {
  return format_steps(Model(design), trace, window, format);
}

}  // namespace medcal
