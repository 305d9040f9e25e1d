// A Canvas that writes SVG.
#pragma once

#include <string>

#include "core/canvas.hpp"

namespace runut {

class SvgCanvas final : public Canvas {
public:
  /// A picture of `area`, at `scale` pixels to the unit.
  SvgCanvas(Rect area, float scale) : area_(area), scale_(scale) {}

  /// From now on, draws the origin at `origin` of the picture, and everything `zoom` times as large.
  void place(Vec origin, float zoom);

  /// The whole picture so far, as an <svg> element.
  std::string svg() const;

  float pixel() const override { return 1 / (scale_ * zoom_); }
  Rect visible() const override;
  void fillRect(Rect rect, Color color, float radius) override;
  void strokeRect(Rect rect, Color color, float width, float radius) override;
  void fillCircle(Vec centre, float radius, Color color) override;
  void strokeCircle(Vec centre, float radius, Color color, float width) override;
  void shadeCircle(Vec centre, float radius, Vec focus, Color inner, Color outer) override;
  void fillPolygon(std::span<const Vec> points, Color color) override;
  void strokePath(std::span<const Vec> points, Color color, float width) override;
  void text(Vec at, std::string_view words, float size, Color color, Weight weight, Align align) override;

private:
  std::string length(const char* name, float value) const;
  std::string point(const char* xName, const char* yName, Vec at) const;
  std::string box(Rect rect, float radius) const;
  std::string circle(Vec centre, float radius) const;
  std::string pointList(std::span<const Vec> points) const;
  std::string outline(Color color, float width) const;
  Vec toPixels(Vec at) const { return (origin_ + at * zoom_ - area_.origin()) * scale_; }

  Rect area_;
  float scale_;
  Vec origin_;
  float zoom_ = 1;
  int gradients_ = 0;
  std::string body_;
};

/// The text, safe to put between tags or in a quoted attribute.
std::string escapeMarkup(std::string_view text);

}  // namespace runut
