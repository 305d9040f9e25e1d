// The textbook Knight's Tour as a plain recursive function: the yardstick for what the coroutine costs.
#pragma once

#include <cstdint>

namespace runut::bench {

/// Searches a square board from the top left, and returns the placements made after the first.
std::uint64_t plainTour(int side);

}  // namespace runut::bench
