#include "cli/descriptor.hpp"

#include <unistd.h>

#include <cerrno>

namespace runut::cli {
namespace {

/// Sleeps, since Node offers nothing like poll().
bool worthRetrying() {
  if (errno != EAGAIN) return errno == EINTR;
  ::usleep(1000);
  return true;
}

}  // namespace

bool isTerminal(int descriptor) { return ::isatty(descriptor) == 1; }

std::optional<std::string_view> readSome(int descriptor, std::span<char> buffer) {
  do {
    const auto size = ::read(descriptor, buffer.data(), buffer.size());
    if (size >= 0) return std::string_view(buffer.data(), size);
  } while (worthRetrying());
  return std::nullopt;
}

bool writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto size = ::write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && !worthRetrying()) return false;
    if (size > 0) bytes.remove_prefix(size);
  }
  return true;
}

}  // namespace runut::cli
