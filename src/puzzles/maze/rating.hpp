// A board's level: that of the hardest technique that it needs.
#pragma once

#include "puzzles/maze/board.hpp"
#include "puzzles/puzzle.hpp"

namespace runut::maze {

Task<Rating> rateBoard(Board board);

}  // namespace runut::maze
