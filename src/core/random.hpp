// Seeded random numbers that are the same on every platform, which those of <random> are not.
#pragma once

#include <cassert>
#include <cstdint>
#include <iterator>
#include <utility>

namespace runut {

/// Scrambles the bits of a number (the SplitMix64 finaliser). Also serves as a hash.
constexpr std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return x ^ x >> 31;
}

/// SplitMix64. Never draw twice in the arguments of one call: compilers order them differently.
class Random {
public:
  explicit constexpr Random(std::uint64_t seed) : state_(scramble(seed)) {}

  constexpr std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15); }

  /// A number from 0 up to but not including `bound`.
  constexpr int below(int bound) {
    assert(bound > 0);
    return static_cast<int>((next() >> 32) * static_cast<std::uint64_t>(bound) >> 32);
  }

  /// A number from `low` to `high`, both included.
  constexpr int between(int low, int high) { return low + below(high - low + 1); }

  constexpr bool percent(int chance) { return below(100) < chance; }

  template <class Items>
  constexpr auto pick(const Items& items) {
    return items[below(static_cast<int>(std::size(items)))];
  }

  template <class Items>
  constexpr void shuffle(Items& items) {
    for (int i = static_cast<int>(std::size(items)) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }

private:
  std::uint64_t state_;
};

}  // namespace runut
