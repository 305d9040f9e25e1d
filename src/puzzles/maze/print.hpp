// A board for a terminal and for paper, and the symbols that the screen shares with paper.
#pragma once

#include "core/canvas.hpp"
#include "puzzles/maze/board.hpp"

namespace runut::maze {

/// `path` is empty for the puzzle alone, here and below.
std::string boardText(const Board& board, const Path& path);
void printBoard(Canvas& canvas, const Board& board, const Path& path);

/// The cells, with the counts above and to the left.
constexpr Rect boardArea(Grid grid) { return {-1, -1, grid.width + 1.15F, grid.height + 1.15F}; }
constexpr Vec countSpot(Line line) {
  return centreOf(lineCell(line, 0)) - (isRow(line) ? Vec(1.02F, 0) : Vec(0, 1.02F));
}

/// The side that two cells share, as a bar of some thickness.
Rect wallRect(Site link, float thickness);
/// Start is a disc with an arrowhead, and Finish a square with a flag.
void drawEnds(Canvas& canvas, const Board& board, Color color, Color figure);
/// A wall, a ring for a cell on the path, or a block for one off it.
void drawClue(Canvas& canvas, Claim clue, Color color);

}  // namespace runut::maze
