// The small celebration of a win.
#pragma once

#include "ui/kit/ui.hpp"

namespace runut {

constexpr float kConfettiSeconds = 1.8F;

/// Draws the burst as it is `seconds` after it left the middle of `board`.
void drawConfetti(Ui& ui, Rect board, float seconds);

}  // namespace runut
