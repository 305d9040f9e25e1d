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
  // Defined out of line: a Text is made and dropped in thousands of places, and the download would hold each.
  Text();
  Text(std::string english, std::string indonesian);
  Text(const Text& other);
  Text(Text&& other) noexcept;
  Text& operator=(const Text& other);
  Text& operator=(Text&& other) noexcept;
  ~Text();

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

/// One value for a placeholder of say(). It borrows the value, so that a call has nothing to clean up.
class TextArgument {
public:
  TextArgument(const Text& value) : value_(&value), spell_(spell<Text>) {}
  TextArgument(const std::string& value) : value_(&value), spell_(spell<std::string>) {}
  TextArgument(const std::string_view& value) : value_(&value), spell_(spell<std::string_view>) {}
  TextArgument(const char* value) : value_(value), spell_(spell<char[]>) {}
  template <std::integral Number>
  TextArgument(const Number& value) : value_(&value), spell_(spell<Number>) {}

  std::string in(Language language) const { return spell_(value_, language); }

private:
  template <class T>
  static std::string spell(const void* value, [[maybe_unused]] Language language) {
    const auto* typed = static_cast<const std::remove_extent_t<T>*>(value);
    if constexpr (std::is_same_v<T, Text>) {
      return typed->in(language);
    } else if constexpr (std::is_same_v<T, char[]>) {
      return typed;
    } else if constexpr (std::is_same_v<T, char>) {
      return {*typed};
    } else if constexpr (std::is_integral_v<T>) {
      return std::to_string(*typed);
    } else {
      return std::string(*typed);
    }
  }

  const void* value_;
  std::string (*spell_)(const void*, Language);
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
