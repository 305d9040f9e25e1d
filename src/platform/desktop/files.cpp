#include "platform/desktop/files.hpp"

#include <unistd.h>

#include <array>
#include <cstdio>

namespace runut {

std::optional<std::string> readFile(const std::filesystem::path& path, std::size_t limit) {
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) return std::nullopt;
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (const auto size = std::fread(block.data(), 1, std::min(block.size(), limit - bytes.size()), file)) {
    bytes.append(block.data(), size);
  }
  const bool failed = std::ferror(file) != 0;
  std::fclose(file);
  return failed ? std::nullopt : std::optional(std::move(bytes));
}

bool writeAtomically(const std::filesystem::path& path, const std::string& bytes) {
  const auto temporary = path.parent_path() / ("." + std::to_string(getpid()) + ".part");
  std::FILE* file = std::fopen(temporary.c_str(), "wb");
  if (file == nullptr) return false;
  const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() &&
                       std::fflush(file) == 0 && fsync(fileno(file)) == 0;
  if (std::fclose(file) == 0 && written && std::rename(temporary.c_str(), path.c_str()) == 0) return true;
  std::remove(temporary.c_str());
  return false;
}

}  // namespace runut
