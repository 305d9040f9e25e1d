// Where a board's own units fall on the page.
#pragma once

#include "core/geometry.hpp"

namespace runut {

struct Placement {
  Vec origin;
  float scale = 1;

  /// As large as fits, but with cells of at most `largest`, and centred.
  static Placement fit(Rect area, Rect within, float largest = 1000) {
    const float scale = std::max(0.01F, std::min({within.w / area.w, within.h / area.h, largest}));
    return {within.centre() - area.centre() * scale, scale};
  }

  Vec toPage(Vec at) const { return origin + at * scale; }
  Vec toBoard(Vec at) const { return (at - origin) * (1 / scale); }
  Rect toPage(Rect r) const {
    return {origin.x + r.x * scale, origin.y + r.y * scale, r.w * scale, r.h * scale};
  }
};

}  // namespace runut
