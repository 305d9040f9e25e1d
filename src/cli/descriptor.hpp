// Reading and writing file descriptors, which a parent process may have left non-blocking.
#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace runut::cli {

bool isTerminal(int descriptor);

/// Waits for some bytes, and returns none at the end. On failure, errno says why.
std::optional<std::string_view> readSome(int descriptor, std::span<char> buffer);

/// On failure, errno says why.
bool writeAll(int descriptor, std::string_view bytes);

}  // namespace runut::cli
