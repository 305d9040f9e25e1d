// Outside test data, which lives beside the checkout in ../shared/data or where RUNUT_DATA says.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "core/strings.hpp"

namespace runut::test {

inline std::string dataPath(const std::string& name) {
  const char* folder = std::getenv("RUNUT_DATA");
  return (folder != nullptr ? folder : RUNUT_ROOT "/../shared/data") + ("/" + name);
}

inline std::optional<std::string> readFile(const std::string& path) {
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) return std::nullopt;
  std::string bytes;
  std::vector<char> block(1 << 16);
  while (const auto size = std::fread(block.data(), 1, block.size(), file)) bytes.append(block.data(), size);
  std::fclose(file);
  return bytes;
}

/// For `TEST_CASE("..." * doctest::skip(lacksData("akari/janko.jsonl")))`. Says so when the file is absent.
inline bool lacksData(const std::string& name) {
  if (std::FILE* file = std::fopen(dataPath(name).c_str(), "rb")) {
    std::fclose(file);
    return false;
  }
  std::fprintf(stderr, "SKIPPED: a test needs the outside data file %s\n", name.c_str());
  return true;
}

/// The lines of a data file that are not blank.
inline std::vector<std::string> dataLines(const std::string& name) {
  const std::string bytes = readFile(dataPath(name)).value_or("");
  std::vector<std::string> lines;
  for (const auto line : split(bytes, '\n')) {
    if (!trim(line).empty()) lines.emplace_back(trim(line));
  }
  return lines;
}

/// True under sanitizers and in WASM, where a long test takes a sample of its cases.
#if defined(__EMSCRIPTEN__) || defined(RUNUT_SANITIZED)
constexpr bool kSlowBuild = true;
#else
constexpr bool kSlowBuild = false;
#endif

}  // namespace runut::test
