#include "bench/plain_tour.hpp"

#include <array>
#include <vector>

namespace runut::bench {
namespace {

constexpr std::array<int, 8> kRight = {2, 1, -1, -2, -2, -1, 1, 2};
constexpr std::array<int, 8> kDown = {1, 2, 2, 1, -1, -2, -2, -1};

bool extend(int* visits, int side, int x, int y, int number, std::uint64_t& placements) {
  if (number == side * side) return true;
  for (int move = 0; move < 8; ++move) {
    const int toX = x + kRight[move];
    const int toY = y + kDown[move];
    if (toX < 0 || toX >= side || toY < 0 || toY >= side || visits[toY * side + toX] != -1) continue;
    visits[toY * side + toX] = number;
    ++placements;
    if (extend(visits, side, toX, toY, number + 1, placements)) return true;
    visits[toY * side + toX] = -1;
  }
  return false;
}

}  // namespace

std::uint64_t plainTour(int side) {
  std::vector<int> visits(side * side, -1);
  visits[0] = 0;
  std::uint64_t placements = 0;
  extend(visits.data(), side, 0, 0, 1, placements);
  return placements;
}

}  // namespace runut::bench
