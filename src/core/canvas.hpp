// Something to draw a board on: the screen, or an SVG picture. Lengths are in the board's own unit, a cell.
#pragma once

#include <span>
#include <string_view>

#include "core/geometry.hpp"

namespace runut {

enum class Weight : std::uint8_t { Regular, Bold };
enum class Align : std::uint8_t { Left, Centre, Right };

class Canvas {
public:
  virtual ~Canvas() = default;

  /// The length of one CSS pixel, for hairlines and for leaving out detail that is too small to see.
  virtual float pixel() const = 0;
  /// The part that can be seen. A large board skips what lies outside it.
  virtual Rect visible() const = 0;

  /// With square corners it is cheap, and its edges snap to the screen's pixels: use it for grid lines too.
  virtual void fillRect(Rect rect, Color color, float radius = 0) = 0;
  /// The stroke lies inside the rectangle.
  virtual void strokeRect(Rect rect, Color color, float width, float radius = 0) = 0;
  virtual void fillCircle(Vec centre, float radius, Color color) = 0;
  virtual void strokeCircle(Vec centre, float radius, Color color, float width) = 0;
  /// A disc that shades from `inner` at `focus` to `outer` at its rim: a glow, a shadow, or a ball.
  virtual void shadeCircle(Vec centre, float radius, Vec focus, Color inner, Color outer) = 0;
  /// Any simple polygon, convex or not.
  virtual void fillPolygon(std::span<const Vec> points, Color color) = 0;
  /// A line with round ends and joins. Give a thick one an opaque colour, since its pieces overlap.
  virtual void strokePath(std::span<const Vec> points, Color color, float width) = 0;
  /// One line of text, with the middle of its digits level with `at`. `size` is the font's em.
  virtual void text(Vec at, std::string_view words, float size, Color color, Weight weight = Weight::Regular,
                    Align align = Align::Centre) = 0;

  void line(Vec from, Vec to, Color color, float width);
  void dashedLine(Vec from, Vec to, Color color, float width, float dash);
  /// A line whose head, `head` long, has its tip at `to`.
  void arrow(Vec from, Vec to, Color color, float width, float head);
  /// An X that reaches `arm` from its centre along each axis.
  void cross(Vec centre, float arm, Color color, float width);
  /// The lines between and around the unit cells of `area`.
  void gridLines(Rect area, Color color, float width);
};

}  // namespace runut
