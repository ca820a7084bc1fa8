#pragma once

#include "commands/request.hpp"
#include "format/reports.hpp"

namespace medcal {

/// The options `format` and `digits`, for a report of metrics. Such a report has always been
/// written whatever `digits` held, so a bad value gets a warning and no refusal.
inline Style read_style(const Request& request, Format format) {
  try {
    return {format, request.digits()};
  } catch (const Error& error) {
    request.warn("The option digits does not apply here: it " + error.cause() + ".");
    return {format};
  }
}

}  // namespace medcal
