// A board in black on white.
#pragma once

#include "core/canvas.hpp"
#include "puzzles/knight/board.hpp"

namespace runut::knight {

constexpr Vec centreOf(Grid grid, int cell) { return Rect(grid.col(cell), grid.row(cell), 1, 1).centre(); }

/// The size of type at which the numbers up to `last` fit a square.
constexpr float numberSize(int last) { return last < 100 ? 0.4F : last < 1000 ? 0.33F : 0.26F; }

/// `board` is the puzzle itself, or the puzzle with its tour.
void printBoard(Canvas& canvas, const Board& puzzle, const Board& board);

}  // namespace runut::knight
