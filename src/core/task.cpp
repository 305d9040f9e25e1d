#include "core/task.hpp"

namespace runut::detail {

void Frame::record(Step step) const { trace->push_back(step); }

bool Frame::drive(int steps, Trace* sink) {
  fuel = steps;
  trace = quiet ? nullptr : sink;
  while (fuel > 0) {
    if (child != nullptr) {
      const bool ended = child->drive(fuel, trace);
      fuel = child->fuel;
      if (child->progress.done != 0 || child->progress.total != 0) progress = child->progress;
      if (!ended) return false;
      child = nullptr;
    }
    handle.resume();
    if (handle.done()) return true;
  }
  return false;
}

}  // namespace runut::detail
