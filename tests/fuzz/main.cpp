// libFuzzer's entry. scripts/fuzz builds and runs it.
#include "fuzz/parsers.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (!runut::fuzz::survives({reinterpret_cast<const char*>(data), size})) std::abort();
  return 0;
}
