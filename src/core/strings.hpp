// Small helpers for plain strings, which hold UTF-8.
#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace runut {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }

/// The parts between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The parts, with `separator` between them.
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// The text without ASCII white space at either end.
std::string_view trim(std::string_view text);

/// The text with A to Z in lower case.
std::string lowered(std::string_view text);

/// Removes the first character from a text that is not empty. A broken sequence reads as U+FFFD.
char32_t takeCodePoint(std::string_view& text);

void appendCodePoint(std::string& text, char32_t point);

/// The whole text as a decimal integer, or nothing if it is not one or does not fit.
template <class Number = int>
std::optional<Number> parseNumber(std::string_view text) {
  Number value{};
  const char* const first = text.data();  // NOLINT(bugprone-suspicious-stringview-data-usage)
  const auto [end, error] = std::from_chars(first, first + text.size(), value);
  if (error != std::errc() || end != first + text.size()) return std::nullopt;
  return value;
}

}  // namespace runut
