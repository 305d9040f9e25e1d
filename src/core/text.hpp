// Words for people, in every language that Runut speaks.
#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace runut {

enum class Language : std::uint8_t { English, Indonesian };

/// A message in both languages. The reader's language is chosen only where it is shown.
struct Text {
  std::string en;
  std::string id;

  const std::string& in(Language language) const { return language == Language::English ? en : id; }
  bool empty() const { return en.empty(); }
  bool operator==(const Text& other) const { return en == other.en && id == other.id; }
};

/// Text that is the same in every language: a name, a coordinate, or what a user typed.
Text verbatim(std::string_view words);

/// A whole number with its thousands grouped as each language does it.
Text grouped(std::uint64_t number);

/// The items as "a, b and c".
Text listOf(const std::vector<Text>& items);

/// The items that are not empty, with `separator` between them.
Text join(const std::vector<Text>& items, std::string_view separator = " ");

/// A user's words for an error message: in quotes, cut short, and without control characters.
Text excerpt(std::string_view words);

namespace detail {

/// One value for a placeholder of say().
struct TextArgument {
  TextArgument(Text value) : text(std::move(value)) {}
  TextArgument(const std::string& value) : text(verbatim(value)) {}
  TextArgument(std::string_view value) : text(verbatim(value)) {}
  TextArgument(const char* value) : text(verbatim(value)) {}
  TextArgument(char value) : text(verbatim(std::string_view(&value, 1))) {}
  template <std::integral Number>
  TextArgument(Number value) : text(verbatim(std::to_string(value))) {}
  Text text;
};

Text fillPhrase(const char* english, const char* indonesian, std::initializer_list<TextArgument> arguments);

}  // namespace detail

/// A phrase in English and Indonesian, each a string literal. `{0}` to `{9}` stand for the arguments, and
/// `{0|cell|cells}` for the first word if argument 0 is 1, else the second.
template <class... Arguments>
Text say(const char* english, const char* indonesian, const Arguments&... arguments) {
  return detail::fillPhrase(english, indonesian, {detail::TextArgument(arguments)...});
}

}  // namespace runut
