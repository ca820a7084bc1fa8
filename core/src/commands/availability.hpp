#pragma once

#include "commands/reply.hpp"
#include "model/model.hpp"

namespace medcal {

/// `count` gives the number of iterations or inputs, or throws the reason why there are none.
template <class Count>
void write_availability(Reply& out, std::string_view key, Count count) {
  out.key(key).object([&] {
    try {
      const std::uint64_t number = count();
      out.field("available", true).field("count", number);
    } catch (const Error& error) {
      out.field("available", false).field("reason", error.cause());
    }
  });
}

/// The members of a design's description that say which steps it has.
void describe_steps(Reply& out, const Model& model);

}  // namespace medcal
