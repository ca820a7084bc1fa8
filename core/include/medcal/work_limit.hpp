#pragma once

#include <cstdint>

namespace medcal {

/// While one lives, the calls on its thread throw Error once they have done more than `units`
/// of work in all. It is for callers that cannot be interrupted, such as a page's main thread.
/// A unit is roughly one operation on a machine word.
class WorkLimit {
 public:
  explicit WorkLimit(std::int64_t units);
  ~WorkLimit();
  WorkLimit(const WorkLimit&) = delete;
  WorkLimit& operator=(const WorkLimit&) = delete;

  /// Charges the innermost limit, if there is one.
  static void spend(std::int64_t units);

 private:
  std::int64_t left_;
  WorkLimit* outer_;
};

}  // namespace medcal
