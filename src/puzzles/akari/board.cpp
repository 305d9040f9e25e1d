#include "puzzles/akari/board.hpp"

#include <algorithm>

namespace runut::akari {

bool Few::contains(int cell) const { return std::find(begin(), end(), cell) != end(); }

Board::Board(Diagram diagram) : Diagram(std::move(diagram)), runsOf_(cells.size()), around_(cells.size()) {
  const auto link = [this](int cell, int axis, int step, bool atEdge) {
    const int before = cell - step;
    if (!atEdge && white(before) != white(cell)) {
      around_[before].add(cell);
      around_[cell].add(before);
    }
    if (!white(cell)) return;
    const bool begins = atEdge || !white(before);
    runsOf_[cell][axis] = begins ? runCount() : runsOf_[before][axis];
    if (begins) runs_.push_back({cell, step, 0});
    ++runs_[runsOf_[cell][axis]].length;
  };
  for (int row = 0; row < grid.height; ++row) {
    for (int col = 0; col < grid.width; ++col) {
      link(grid.at(row, col), 1, grid.width, row == 0);
      link(grid.at(row, col), 0, 1, col == 0);
    }
  }
}

int Board::commonRun(int a, int b) const {
  for (const int axis : {0, 1}) {
    if (runsOf_[a][axis] == runsOf_[b][axis]) return runsOf_[a][axis];
  }
  return -1;
}

}  // namespace runut::akari
