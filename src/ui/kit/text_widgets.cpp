// Words that fit the room they are given.
#include "core/strings.hpp"
#include "ui/kit/ui.hpp"

namespace runut {
namespace {

/// How many bytes of `text` fit in `room`: at least one character.
std::size_t fittingBytes(const Painter& paint, std::string_view text, const Type& type, float room) {
  std::string_view rest = text;
  while (!rest.empty()) {
    const std::string_view before = rest;
    const char32_t point = takeCodePoint(rest);
    room -= paint.textWidth(before.substr(0, before.size() - rest.size()), type.size, type.weight);
    if ((room < 0 || point == '\n') && before.size() < text.size()) return text.size() - before.size();
  }
  return text.size();
}

}  // namespace

float Ui::width(const Text& text, const Type& type) const {
  return paint.textWidth(words(text), type.size, type.weight);
}

void Ui::caption(Rect rect, std::string_view text, Type type) {
  if (!paint.drawing()) return;
  const auto tooWide = [&] { return paint.textWidth(text, type.size, type.weight) > rect.w + 0.5F; };
  for (const float least = type.size * 0.8F; type.size - 1 >= least && tooWide();) type.size -= 1;
  std::string shown(text);
  if (tooWide()) shown = shown.substr(0, fittingBytes(paint, text, type, rect.w - type.size)) + "…";
  paint.text({rect.x + rect.w * static_cast<float>(type.align) / 2, rect.centre().y}, shown, type.size,
             type.color.value_or(theme.ink), type.weight, type.align);
}

void Ui::label(Rect rect, const Text& text, const Type& type, Node::Role role) {
  if (text.empty()) return;
  caption(rect, words(text), type);
  add({.role = role, .rect = rect, .label = words(text)});
}

void Ui::paragraph(Column& column, const Text& text, const Type& type) {
  if (text.empty()) return;
  const float top = column.y;
  for (std::string_view rest = words(text); !rest.empty();) {
    std::size_t length = fittingBytes(paint, rest, type, column.width);
    if (length < rest.size()) {
      const std::size_t space = rest.find_last_of(" \n", length);
      if (space != std::string_view::npos && space > 0) length = space;
    }
    caption(column.take(std::round(type.size * 1.4F), 0), rest.substr(0, length), type);
    rest = trim(rest.substr(length));
  }
  add({.role = Node::Role::Text,
       .rect = {column.x, top, column.width, column.y - top},
       .label = words(text)});
  column.y += kGap;
}

void Ui::heading(Column& column, const Text& text) {
  label(column.take(24, 4), text, {.size = 13, .weight = Weight::Bold, .color = theme.muted},
        Node::Role::Heading);
}

}  // namespace runut
