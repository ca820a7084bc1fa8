#pragma once

#include "medcal/design.hpp"

namespace medcal::bench {

struct BuddySetup {
  /// Which of the two interleaved variable orders.
  bool highest_bit_first;
  int nodes;
  int cache;
};

struct BuddyRun {
  double med;
  /// Without the library's start-up and shutdown, and without making the gates.
  double seconds;
  long nodes_made;
};

/// MED as exact BDD tools find it: build both sums, subtract, and count each bit of the
/// difference. Each run starts from an empty library, so that none finds the last one's work.
BuddyRun buddy_med(const Design& design, BuddySetup setup);

/// The order and the table sizes with which BuDDy is fastest on this design.
BuddySetup fastest_buddy_setup(const Design& design);

}  // namespace medcal::bench
