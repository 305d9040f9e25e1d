#include "puzzles/maze/board.hpp"

#include <algorithm>
#include <numeric>

namespace runut::maze {

int Board::pathLength() const { return std::accumulate(counts.begin(), counts.begin() + kFirstColumn, 0); }

void Board::sortClues() {
  std::vector<State> given(kSites);
  for (const Claim& clue : clues) given[clue.site] = clue.state;
  clues.clear();
  for (const Site site : sitesOf(grid)) {
    if (given[site] != State::Unknown) clues.push_back({site, given[site]});
  }
}

std::vector<Site> sitesOf(Grid grid) {
  std::vector<Site> sites;
  sites.reserve(3 * grid.cells());
  for (int y = 1; y < 2 * grid.height; ++y) {
    for (int x = 1; x < 2 * grid.width; x += 2 - y % 2) sites.push_back(y * kStride + x);
  }
  return sites;
}

Counts countsOf(const Path& path) {
  Counts counts = {};
  for (const Site cell : path) {
    ++counts[rowLine(cell)];
    ++counts[colLine(cell)];
  }
  return counts;
}

std::vector<State> statesOf(const Path& path) {
  std::vector<State> states(kSites, State::Off);
  for (std::size_t i = 0; i < path.size(); ++i) {
    states[path[i]] = State::On;
    if (i > 0) states[linkBetween(path[i - 1], path[i])] = State::On;
  }
  return states;
}

bool solves(const Board& board, const Path& path) {
  if (path.back() != board.finish || countsOf(path) != board.counts) return false;
  const std::vector<State> states = statesOf(path);
  return std::all_of(board.clues.begin(), board.clues.end(),
                     [&](Claim clue) { return states[clue.site] == clue.state; });
}

}  // namespace runut::maze
