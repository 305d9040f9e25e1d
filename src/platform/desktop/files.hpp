// Whole files, read and written at once.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace runut {

/// Reads at most `limit` bytes.
std::optional<std::string> readFile(const std::filesystem::path& path, std::size_t limit);

/// After a crash or a power cut, the file holds either all of the old bytes or all of the new.
bool writeAtomically(const std::filesystem::path& path, const std::string& bytes);

}  // namespace runut
