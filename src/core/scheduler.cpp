#include "core/scheduler.hpp"

#include <algorithm>

namespace runut {

bool Scheduler::busy() {
  std::erase_if(queue_, [](const auto& entry) { return entry.expired() || entry.lock()->ended; });
  return !queue_.empty();
}

bool Scheduler::run(const Deadline& deadline) {
  bool delivered = false;
  while (busy()) {
    auto next =
        std::find_if(queue_.begin(), queue_.end(), [](const auto& entry) { return !entry.lock()->idle; });
    if (next == queue_.end()) {
      next = queue_.begin();  // Idle work is finished in order, not shared out.
    } else {
      std::rotate(next, next + 1, queue_.end());
      next = queue_.end() - 1;
    }
    const auto work = next->lock();  // Keeps it alive if its callback drops its own Job.
    if (work->slice()) {
      work->ended = true;
      delivered = delivered || !work->idle;
      work->deliver();
    }
    if (deadline.passed()) break;
  }
  return delivered;
}

}  // namespace runut
