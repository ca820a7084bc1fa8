#pragma once

#include <functional>

#include "read/netlists/buses.hpp"
#include "read/netlists/network.hpp"

namespace medcal {

/// A role's port, once it is known.
using PortChoice = std::optional<Bus>;

/// The inputs or the outputs of a network, which roles take one by one.
class PortSide {
 public:
  static PortSide inputs_of(const Network& network);
  static PortSide outputs_of(const Network& network);

  [[nodiscard]] const std::vector<Bus>& buses() const { return buses_; }
  /// As the source declares it.
  [[nodiscard]] const std::string& name_of(std::size_t bit) const { return names_[bit]; }

  /// Takes the bits that `spec` names; none if it is empty or "none". A leading ~ inverts them.
  /// Throws Error, placed at `path`.
  PortChoice take_named(const std::string& spec, const std::string& path);

  /// The ports of which no bit is taken, and that fit.
  [[nodiscard]] std::vector<Bus> free(const std::function<bool(const Bus&)>& fits) const;
  /// Takes the free port that fits, if there is exactly one and `choice` is still open.
  void take_only(PortChoice& choice, const std::function<bool(const Bus&)>& fits);
  /// False if a bit was taken before.
  bool take(const Bus& bus);
  /// Frees the port of a guess that was wrong.
  void give_back(PortChoice& choice);

  [[nodiscard]] bool is_taken(std::size_t bit) const { return taken_[bit]; }
  /// The names of all that is not taken: whole ports, or else their bits.
  [[nodiscard]] std::vector<std::string> left_over() const;
  /// A text from which `take_named` gets exactly these bits.
  [[nodiscard]] std::string spelling(const Bus& bus) const;
  /// For a message.
  [[nodiscard]] std::string listing() const;

 private:
  PortSide(const Network& network, const std::vector<std::string>& names, std::string word,
           bool as_single_bits);

  std::vector<std::string> names_;
  std::string word_;
  std::vector<Bus> buses_;
  std::vector<bool> taken_;
};

/// Such as `"a" (8 bits)`.
std::string with_width(const Bus& bus);

}  // namespace medcal
