#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace medcal::json {

/// Writes compact JSON as it goes, so that a million matrix rows need no tree.
class Writer {
 public:
  /// Writes an object or a list around what `fill` writes.
  template <class Fill>
  Writer& object(Fill fill) {
    return enclosed('{', fill, '}');
  }
  template <class Fill>
  Writer& array(Fill fill) {
    return enclosed('[', fill, ']');
  }
  Writer& key(std::string_view name);

  Writer& null() { return raw("null"); }
  Writer& value(std::string_view text);
  Writer& value(double number);
  template <class Whole, std::enable_if_t<std::is_integral_v<Whole>, int> = 0>
  Writer& value(Whole number) {
    if constexpr (std::is_same_v<Whole, bool>) {
      return raw(number ? "true" : "false");
    } else {
      return raw(std::to_string(number));
    }
  }
  template <class Item>
  Writer& value(const std::optional<Item>& item) {
    return item ? value(*item) : null();
  }
  template <class Item>
  Writer& value(const std::vector<Item>& items) {
    return array([&] {
      for (const Item& item : items) value(item);
    });
  }
  /// Text that is JSON already.
  Writer& raw(std::string_view json);

  template <class Item>
  Writer& field(std::string_view name, const Item& item) {
    return key(name).value(item);
  }

  /// A list with one object for each item, whose members `fill(item)` writes.
  template <class Items, class Fill>
  Writer& objects(const Items& items, Fill fill) {
    return array([&] {
      for (const auto& item : items) object([&] { fill(item); });
    });
  }

  std::string take() { return std::move(text_); }

 private:
  template <class Fill>
  Writer& enclosed(char open, Fill& fill, char close) {
    raw({&open, 1});
    needs_comma_ = false;
    fill();
    text_ += close;
    needs_comma_ = true;
    return *this;
  }

  std::string text_;
  bool needs_comma_ = false;
};

}  // namespace medcal::json
