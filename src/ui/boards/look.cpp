#include "ui/boards/look.hpp"

namespace runut {

void Motion::advance(float seconds, bool instant) {
  seconds_ = seconds;
  instant_ = instant;
  moving_ = false;
}

float& Motion::at(int slot) {
  if (slot >= static_cast<int>(values_.size())) values_.resize(slot + 1, NAN);
  return values_[slot];
}

float Motion::ease(int slot, float target, float pace) {
  constexpr float kRate = 22;  // Covers 96% of the way in 150 ms.
  float& value = at(slot);
  if (instant_ || std::isnan(value) || std::abs(target - value) < 0.005F) return value = target;
  moving_ = true;
  return value += (target - value) * (1 - std::exp(-kRate * pace * seconds_));
}

Vec Motion::ease(int slot, Vec target, float pace) {
  return {ease(slot, target.x, pace), ease(slot + 1, target.y, pace)};
}

void Motion::set(int slot, float value) { at(slot) = value; }

Color markColor(const Theme& theme, Mark::Role role) {
  switch (role) {
    case Mark::Role::Area:
    case Mark::Role::Reason: return theme.warm;
    case Mark::Role::Target: return theme.good;
    case Mark::Role::Remove:
    case Mark::Role::Error: return theme.bad;
    default: return theme.accent;
  }
}

}  // namespace runut
