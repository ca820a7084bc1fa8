#pragma once

/// A chain with wider or narrower stages.
#include "medcal/adder.hpp"
#include "medcal/model/regroup.hpp"
