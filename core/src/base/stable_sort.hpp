#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace medcal {

/// The indices from 0 to `count` − 1, sorted by `less`. Equal ones keep their order.
std::vector<std::size_t> stable_order(std::size_t count,
                                      const std::function<bool(std::size_t, std::size_t)>& less);

/// For use outside the hot loops: each call of std::stable_sort adds kilobytes to the download.
template <class Item, class Less>
void sort_stably(std::vector<Item>& items, Less less) {
  std::vector<Item> sorted;
  sorted.reserve(items.size());
  const auto by_index = [&](std::size_t x, std::size_t y) { return less(items[x], items[y]); };
  for (const std::size_t index : stable_order(items.size(), by_index))
    sorted.push_back(std::move(items[index]));
  items = std::move(sorted);
}

}  // namespace medcal
