#pragma once

/// The three kinds of adder: chains of tables, named families and netlists.
#include "medcal/model/adder.hpp"
#include "medcal/read/netlist.hpp"
