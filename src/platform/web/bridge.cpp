#include "platform/web/bridge.hpp"

#include <emscripten.h>

// clang-format off
EM_JS(bool, runut_call, (const char* name, const char* a, size_t aSize, const char* b, size_t bSize), {
  return Module["serve"](UTF8ToString(name), HEAPU8.subarray(a, a + aSize), HEAPU8.subarray(b, b + bSize));
})
EM_JS(size_t, runut_text_size, (), { return Module["texts"][0].length; })
EM_JS(void, runut_text_take, (char* into), { HEAPU8.set(Module["texts"].shift(), into); })
// clang-format on

namespace runut {

std::optional<std::string> callPage(const char* service, std::string_view first, std::string_view second) {
  if (!runut_call(service, first.data(), first.size(), second.data(), second.size())) return std::nullopt;
  return takeText();
}

std::string takeText() {
  std::string text(runut_text_size(), '\0');
  runut_text_take(text.data());
  return text;
}

}  // namespace runut
