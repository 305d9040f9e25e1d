// Text to and from the page's script. shell/engine.js is the other side.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace runut {

/// Calls one of the services of shell/services.js. Nothing comes back if it fails or has no answer.
std::optional<std::string> callPage(const char* service, std::string_view first = {},
                                    std::string_view second = {});

/// The next of the texts that the page passed with the call under way.
std::string takeText();

}  // namespace runut
