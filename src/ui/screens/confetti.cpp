#include "ui/screens/confetti.hpp"

#include "core/random.hpp"

namespace runut {

void drawConfetti(Ui& ui, Rect board, float seconds) {
  const Color colors[] = {ui.theme.accent, ui.theme.warm, ui.theme.good, ui.theme.bad};
  const float reach = std::min(board.w, board.h);
  const float opacity = (kConfettiSeconds - seconds) * 2;
  Random random(1);
  const auto chance = [&random] { return static_cast<float>(random.below(1000)) / 1000; };
  for (int i = 0; i < 90; ++i) {
    const float heading = chance() * 6.283F;
    const float flown = reach * (0.15F + 0.6F * chance()) * (1 - std::exp(-4 * seconds));
    const Vec at = board.centre() + Vec(std::cos(heading), std::sin(heading)) * flown +
                   Vec(0, reach * 0.14F * seconds * (seconds - 0.8F));
    const float spin = heading + seconds * (3 + 6 * chance());
    const Vec along = Vec(std::cos(spin), std::sin(spin)) * 6;
    const Vec across = Vec(-along.y, along.x) * (0.2F + 0.35F * std::abs(std::cos(2 * spin)));
    const Vec corners[] = {at - along - across, at + along - across, at + along + across,
                           at - along + across};
    ui.paint.fillPolygon(corners, colors[i % 4].faded(opacity));
  }
}

}  // namespace runut
