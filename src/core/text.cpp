#include "core/text.hpp"

#include <cassert>

#include "core/strings.hpp"

namespace runut {
namespace {

std::string fillPattern(std::string_view pattern, std::initializer_list<detail::TextArgument> arguments,
                        Language language) {
  std::string out;
  for (auto open = pattern.find('{'); open != std::string_view::npos; open = pattern.find('{')) {
    const auto close = pattern.find('}', open);
    if (close == std::string_view::npos) break;
    const std::string_view inside = pattern.substr(open + 1, close - open - 1);
    const auto index = static_cast<std::size_t>(pattern[open + 1] - '0');
    assert(index < arguments.size());
    if (index >= arguments.size()) break;
    const std::string value = arguments.begin()[index].in(language);
    out += pattern.substr(0, open);
    if (inside.size() == 1) {
      out += value;
    } else {
      const auto forms = split(inside, '|');
      out += value == "1" ? forms[1] : forms.back();
    }
    pattern.remove_prefix(close + 1);
  }
  return out += pattern;
}

}  // namespace

Text::Text() = default;
Text::Text(std::string english, std::string indonesian) : en(std::move(english)), id(std::move(indonesian)) {}
Text::Text(const Text& other) = default;
Text::Text(Text&& other) noexcept = default;
Text& Text::operator=(const Text& other) = default;
Text& Text::operator=(Text&& other) noexcept = default;
Text::~Text() = default;

Text detail::fillPhrase(const char* english, const char* indonesian,
                        std::initializer_list<TextArgument> arguments) {
  return {fillPattern(english, arguments, Language::English),
          fillPattern(indonesian, arguments, Language::Indonesian)};
}

Text verbatim(std::string_view words) { return {std::string(words), std::string(words)}; }

Text grouped(std::uint64_t number) {
  Text text = verbatim(std::to_string(number));
  for (int at = static_cast<int>(text.en.size()) - 3; at > 0; at -= 3) {
    text.en.insert(at, 1, ',');
    text.id.insert(at, 1, '.');
  }
  return text;
}

Text listOf(const std::vector<Text>& items) {
  if (items.size() < 2) return join(items);
  return say("{0} and {1}", "{0} dan {1}", join({items.begin(), items.end() - 1}, ", "), items.back());
}

Text join(const std::vector<Text>& items, std::string_view separator) {
  Text out;
  for (const Text& item : items) {
    if (item.empty()) continue;
    if (!out.empty()) {
      out.en += separator;
      out.id += separator;
    }
    out.en += item.en;
    out.id += item.id;
  }
  return out;
}

Text excerpt(std::string_view words) {
  constexpr int kLongest = 32;
  std::string out = "\"";
  for (int count = 0; count < kLongest && !words.empty(); ++count) {
    const char32_t point = takeCodePoint(words);
    const bool control = point < 0x20 || (point >= 0x7f && point < 0xa0);
    appendCodePoint(out, control ? U'?' : point);
  }
  return verbatim(out + (words.empty() ? "\"" : "…\""));
}

}  // namespace runut
