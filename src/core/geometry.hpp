// Points, rectangles and colours. The y axis points down.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace runut {

struct Vec {
  float x = 0;
  float y = 0;

  constexpr Vec() = default;
  template <class X, class Y>
  constexpr Vec(X across, Y down) : x(static_cast<float>(across)), y(static_cast<float>(down)) {}

  constexpr Vec operator+(Vec other) const { return {x + other.x, y + other.y}; }
  constexpr Vec operator-(Vec other) const { return {x - other.x, y - other.y}; }
  constexpr Vec operator*(float scale) const { return {x * scale, y * scale}; }
  constexpr bool operator==(const Vec&) const = default;
  float length() const { return std::sqrt(x * x + y * y); }
};

constexpr Vec lerp(Vec from, Vec to, float t) { return from + (to - from) * t; }

struct Rect {
  float x = 0;
  float y = 0;
  float w = 0;
  float h = 0;

  constexpr Rect() = default;
  template <class X, class Y, class W, class H>
  constexpr Rect(X left, Y top, W width, H height)
      : x(static_cast<float>(left)),
        y(static_cast<float>(top)),
        w(static_cast<float>(width)),
        h(static_cast<float>(height)) {}
  static constexpr Rect around(Vec centre, float width, float height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }

  constexpr float right() const { return x + w; }
  constexpr float bottom() const { return y + h; }
  constexpr Vec origin() const { return {x, y}; }
  constexpr Vec centre() const { return {x + w / 2, y + h / 2}; }
  constexpr bool contains(Vec p) const { return p.x >= x && p.x < right() && p.y >= y && p.y < bottom(); }
  constexpr bool overlaps(Rect o) const {
    return o.x < right() && x < o.right() && o.y < bottom() && y < o.bottom();
  }
  constexpr Rect inset(float by) const { return inset(by, by); }
  constexpr Rect inset(float dx, float dy) const { return {x + dx, y + dy, w - 2 * dx, h - 2 * dy}; }
  constexpr Rect moved(Vec by) const { return {x + by.x, y + by.y, w, h}; }
  constexpr bool operator==(const Rect&) const = default;

  /// Each takes a strip off one side and returns it; `gap` is dropped after the strip.
  constexpr Rect cutTop(float size, float gap = 0) {
    const Rect strip(x, y, w, size);
    *this = {x, y + size + gap, w, h - size - gap};
    return strip;
  }
  constexpr Rect cutBottom(float size, float gap = 0) {
    const Rect strip(x, bottom() - size, w, size);
    h -= size + gap;
    return strip;
  }
  constexpr Rect cutLeft(float size, float gap = 0) {
    const Rect strip(x, y, size, h);
    *this = {x + size + gap, y, w - size - gap, h};
    return strip;
  }
  constexpr Rect cutRight(float size, float gap = 0) {
    const Rect strip(right() - size, y, size, h);
    w -= size + gap;
    return strip;
  }
  /// One of `count` equal columns with `gap` between them.
  constexpr Rect column(int index, int count, float gap) const {
    const float each = (w + gap) / static_cast<float>(count);
    return {x + each * static_cast<float>(index), y, each - gap, h};
  }
};

struct Color {
  std::uint8_t r = 0;
  std::uint8_t g = 0;
  std::uint8_t b = 0;
  std::uint8_t a = 0;

  /// An opaque colour from 0xRRGGBB.
  static constexpr Color hex(std::uint32_t rgb) {
    return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
            static_cast<std::uint8_t>(rgb), 255};
  }
  /// The same colour, with its opacity multiplied by a number from 0 to 1.
  constexpr Color faded(float opacity) const {
    return {r, g, b, static_cast<std::uint8_t>(static_cast<float>(a) * std::clamp(opacity, 0.F, 1.F))};
  }
  constexpr bool operator==(const Color&) const = default;
};

constexpr Color kBlack = Color::hex(0x000000);
constexpr Color kWhite = Color::hex(0xffffff);

constexpr Color mix(Color from, Color to, float t) {
  const auto blend = [t](float a, float b) {
    return static_cast<std::uint8_t>(a + (b - a) * std::clamp(t, 0.F, 1.F));
  };
  return {blend(from.r, to.r), blend(from.g, to.g), blend(from.b, to.b), blend(from.a, to.a)};
}

}  // namespace runut
