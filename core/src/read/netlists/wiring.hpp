#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/error.hpp"
#include "read/netlists/network.hpp"

namespace medcal {

/// Nets and their drivers, in any order, as a reader meets them. It finds the faults that all
/// formats share: two drivers, none, a loop, and an output that is not always 0 or 1.
class Wiring {
 public:
  using Net = std::uint32_t;

  enum class Drivers {
    one,
    /// As in Verilog: a floating driver gives way, and the others must agree.
    several,
  };

  /// `error_code` is the code of its refusals.
  explicit Wiring(std::string_view error_code, Drivers drivers = Drivers::one)
      : error_code_(error_code), drivers_(drivers) {}

  /// A net without a name is one that the author never wrote.
  Net add_net(std::string name, int line);
  void rename(Net net, std::string name, int line);
  Net constant(bool value);

  void add_input(Net net, int line);
  void add_output(Net net) { outputs_.push_back(net); }

  /// The net is `value` where one of the cubes holds, and the opposite elsewhere. `cubes` has a
  /// 0, 1 or - for each input of each cube. With no inputs, the net is `value`.
  void drive(Net net, const std::vector<Net>& inputs, std::string_view cubes, bool value, int line);

  /// The net has no defined value, and an output that depends on it is refused with `fault`.
  void drive_unknown(Net net, Error fault);

  /// The same for a z, which gives way to any other driver.
  void drive_floating(Net net, Error fault);

  /// The net is `if_high` or `if_low`, and floats where the chosen one does.
  void drive_choice(Net net, Net select, Net if_high, Net if_low, int line);

  [[nodiscard]] bool is_driven(Net net) const { return nets_[net].source != Source::none; }
  /// Whether any input is wired to the net.
  [[nodiscard]] bool follows_inputs(Net net) const;
  /// For each net, whether a gate reads it.
  [[nodiscard]] std::vector<bool> nets_that_are_read() const;

  /// The logic behind the outputs. Throws Error.
  [[nodiscard]] Network resolve() const;

 private:
  class Resolver;

  enum class Source : std::uint8_t { none, input, cover, choice, shared, unknown, floating };
  struct Entry {
    std::string name;
    /// Of its driver, or else of its first mention.
    int line = 0;
    Source source = Source::none;
    bool value = true;
    /// Into `fan_in_`; or the index of the input, or of the fault.
    std::uint32_t first = 0;
    std::uint32_t inputs = 0;
    std::uint32_t first_cube = 0;
    std::uint32_t cube_characters = 0;
  };

  Entry& claim(Net net, Source source, int line);
  /// Gives a driven net a further driver, which is the net that it returns.
  Net share(Net net, int line);
  [[nodiscard]] Error driven_twice(const Entry& entry, int first_line, int second_line) const;

  std::string_view error_code_;
  Drivers drivers_;
  std::vector<Entry> nets_;
  std::vector<Net> fan_in_;
  std::string cubes_;
  std::vector<Error> faults_;
  std::vector<Net> inputs_;
  std::vector<Net> outputs_;
};

}  // namespace medcal
