// CPU time, which other programs on the machine disturb far less than they do the time on the wall.
#pragma once

#include <algorithm>
#include <ctime>

#include "core/scheduler.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>

// Emscripten's clock() reads the wall.
// clang-format off
EM_JS(double, cpuMilliseconds, (), { const used = process.cpuUsage(); return (used.user + used.system) / 1000; })
// clang-format on
#else
inline double cpuMilliseconds() { return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }
#endif

namespace runut::bench {

enum class Measure : std::uint8_t {
  Total,
  LongestTask,
  LongestSlice,  ///< The longest that the page's scheduler would have to wait before it can end a frame.
};

/// Starts when it is made. It reads the clock no more often than its Measure needs.
class Stopwatch {
public:
  explicit Stopwatch(Measure measure) : measure_(measure), start_(cpuMilliseconds()), lapStart_(start_) {}

  /// Runs a Task to its end, in the slices that the page uses.
  template <class T>
  T run(Task<T> task) {
    while (!task.resume(kStepsPerSlice)) {
      if (measure_ == Measure::LongestSlice) lap();
    }
    T result = task.take();
    task = {};  // Freeing a large table is work too.
    if (measure_ != Measure::Total) lap();
    return result;
  }

  double milliseconds() const {
    return measure_ == Measure::Total ? cpuMilliseconds() - start_ : longestLap_;
  }

private:
  void lap() {
    const double now = cpuMilliseconds();
    longestLap_ = std::max(longestLap_, now - std::exchange(lapStart_, now));
  }

  Measure measure_;
  double start_;
  double lapStart_;
  double longestLap_ = 0;
};

}  // namespace runut::bench
