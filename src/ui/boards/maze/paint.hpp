// The parts of a board's picture that Play and Watch share.
#pragma once

#include "puzzles/maze/print.hpp"
#include "ui/boards/view.hpp"

namespace runut::maze {

constexpr float kPathWidth = 0.3F;

constexpr Rect squareOf(Site cell) { return Rect::around(centreOf(cell), 1, 1); }

/// Drawn first, then the cells' tints, then the lines.
void drawPaper(Canvas& canvas, Grid grid, const Theme& theme);
void drawLines(Canvas& canvas, Grid grid, const Theme& theme);

/// A band over a line and its count.
void drawBand(Canvas& canvas, Grid grid, Line line, Color color);

/// How a count stands. Each way has a shape of its own.
struct CountLook {
  int shown = 0;
  float progress = -1;  ///< From 0 to 1, for a bar under the number; negative for no bar.
  float met = 0;        ///< From 0 to 1, as it eases.
  bool broken = false;
};
void drawCount(Canvas& canvas, Line line, const CountLook& count, const Theme& theme);

/// From a cell's middle to the next one's.
void drawLink(Canvas& canvas, Site link, Color color, float width = kPathWidth);
/// A dot, a cross, a piece of path or a pencilled wall.
void drawClaim(Canvas& canvas, Claim claim, Color color, float scale = 1);
void drawClues(Canvas& canvas, const Board& board, const Theme& theme);
/// A red disc with a cross, which shows an error without the help of colour.
void drawErrorBadge(Canvas& canvas, Vec at, const Theme& theme);

}  // namespace runut::maze
