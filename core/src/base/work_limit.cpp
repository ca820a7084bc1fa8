#include "medcal/work_limit.hpp"

#include "medcal/error.hpp"

namespace medcal {
namespace {

thread_local WorkLimit* innermost = nullptr;

}  // namespace

WorkLimit::WorkLimit(std::int64_t units) : left_(units), outer_(innermost) { innermost = this; }

WorkLimit::~WorkLimit() { innermost = outer_; }

void WorkLimit::spend(std::int64_t units) {
  if (innermost == nullptr) return;
  innermost->left_ -= units;
  if (innermost->left_ >= 0) return;
  throw Error(code::work_limit,
              "this is past the work limit that holds where no background worker may run; "
              "try a smaller design, or the full calculator or the command line");
}

}  // namespace medcal
