#pragma once

/// MED_Cal's run, iteration by iteration.
#include "medcal/med_cal.hpp"
#include "medcal/steps/trace.hpp"
