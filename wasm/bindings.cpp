#include <emscripten/bind.h>
#include <emscripten/val.h>
#include <malloc.h>

#include <memory>
#include <string>

#include "medcal/commands.hpp"

namespace {

using emscripten::val;

std::unique_ptr<medcal::Commands> commands;

void start(double work_limit) {
  commands = std::make_unique<medcal::Commands>(static_cast<std::int64_t>(work_limit));
}

/// Text in and text out: numbers would be coerced in silence, and 64-bit ones arrive negative.
std::string run(const std::string& command, const std::string& input, const std::string& options,
                const val& on_progress) {
  if (on_progress.isNull()) return commands->run(command, input, options);
  return commands->run(command, input, options,
                       [&](const std::string& so_far) { return on_progress(so_far).as<bool>(); });
}

/// The last command's blocks of bytes, copied out of the WebAssembly memory.
val take_bytes() {
  val blocks = val::array();
  for (const auto& block : commands->take_bytes()) {
    const val view(emscripten::typed_memory_view(block.size(), block.data()));
    blocks.call<void>("push", view.call<val>("slice"));
  }
  return blocks;
}

/// What is allocated now. The memory's own size never shrinks, and would hide a small leak.
double heap_bytes_in_use() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(medcal) {
  emscripten::function("start", &start);
  emscripten::function("run", &run);
  emscripten::function("takeBytes", &take_bytes);
  emscripten::function("heapBytesInUse", &heap_bytes_in_use);
}
