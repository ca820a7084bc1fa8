#include "base/stable_sort.hpp"

#include <algorithm>
#include <numeric>

namespace medcal {

std::vector<std::size_t> stable_order(std::size_t count,
                                      const std::function<bool(std::size_t, std::size_t)>& less) {
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t x, std::size_t y) { return less(x, y); });
  return order;
}

}  // namespace medcal
