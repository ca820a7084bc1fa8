#include <emscripten/bind.h>
#include <emscripten/val.h>
#include <malloc.h>

#include <cstdint>
#include <memory>
#include <string>

#include "medcal/commands.hpp"

namespace {

using emscripten::val;

std::unique_ptr<medcal::Commands> commands;

void start(double work_limit) {
  commands = std::make_unique<medcal::Commands>(static_cast<std::int64_t>(work_limit));
}

// Embind copies a string twice, byte by byte. A command's input and output may be many megabytes,
// so JavaScript writes and reads them in place, at these addresses.
std::unique_ptr<char[]> next_input;  // NOLINT(*-avoid-c-arrays): a string would first be zeroed
std::string output;

/// 0 if there is no room.
std::uintptr_t input_address(std::size_t size) {
  std::string().swap(output);
  next_input.reset(new (std::nothrow) char[size]);
  return reinterpret_cast<std::uintptr_t>(next_input.get());
}

std::uintptr_t output_address() { return reinterpret_cast<std::uintptr_t>(output.data()); }

/// Text in and text out: numbers would be coerced in silence, and 64-bit ones arrive negative.
/// Gives the output's size.
std::size_t run(const std::string& command, std::size_t input_size, const std::string& options,
                const val& on_progress) {
  const auto input = std::move(next_input);
  medcal::Commands::Progress progress;
  if (!on_progress.isNull())
    progress = [&](const std::string& so_far) { return on_progress(so_far).as<bool>(); };
  output = commands->run(command, {input.get(), input_size}, options, progress);
  return output.size();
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
double heap_bytes_in_use() {
  std::string().swap(output);
  return mallinfo().uordblks;
}

}  // namespace

EMSCRIPTEN_BINDINGS(medcal) {
  emscripten::function("start", &start);
  emscripten::function("inputAddress", &input_address);
  emscripten::function("run", &run);
  emscripten::function("outputAddress", &output_address);
  emscripten::function("takeBytes", &take_bytes);
  emscripten::function("heapBytesInUse", &heap_bytes_in_use);
}
