#include "core/canvas.hpp"

namespace runut {

void Canvas::line(Vec from, Vec to, Color color, float width) {
  const Vec points[] = {from, to};
  strokePath(points, color, width);
}

void Canvas::dashedLine(Vec from, Vec to, Color color, float width, float dash) {
  const int dashes = std::max(1, static_cast<int>(((to - from).length() / dash + 1) / 2));
  const auto parts = static_cast<float>(2 * dashes - 1);
  for (int i = 0; i < dashes; ++i) {
    const auto first = static_cast<float>(2 * i);
    line(lerp(from, to, first / parts), lerp(from, to, (first + 1) / parts), color, width);
  }
}

void Canvas::arrow(Vec from, Vec to, Color color, float width, float head) {
  const float length = (to - from).length();
  if (length <= 0) return;
  const Vec along = (to - from) * (std::min(head, length) / length);
  const Vec side = Vec(-along.y, along.x) * 0.45F;
  line(from, to - along, color, width);
  const Vec tip[] = {to, to - along + side, to - along - side};
  fillPolygon(tip, color);
}

void Canvas::cross(Vec centre, float arm, Color color, float width) {
  line(centre - Vec(arm, arm), centre + Vec(arm, arm), color, width);
  line(centre - Vec(arm, -arm), centre + Vec(arm, -arm), color, width);
}

void Canvas::gridLines(Rect area, Color color, float width) {
  const Rect outer = area.inset(-width / 2);
  for (long i = 0; i <= std::lround(area.w); ++i)
    fillRect(Rect(outer.x, outer.y, width, outer.h).moved({i, 0}), color);
  for (long i = 0; i <= std::lround(area.h); ++i)
    fillRect(Rect(outer.x, outer.y, outer.w, width).moved({0, i}), color);
}

}  // namespace runut
