#include "puzzles/knight/print.hpp"

namespace runut::knight {

void printBoard(Canvas& canvas, const Board& puzzle, const Board& board) {
  constexpr Color kPencil = Color::hex(0x555555);
  const Grid grid = board.grid();
  const Rect area(0, 0, grid.width, grid.height);
  for (int cell = 0; cell < grid.cells(); ++cell) {
    const bool blocked = board.numberAt(cell) == kBlocked;
    if (!blocked && shadeOf(grid, cell) == 0) continue;
    canvas.fillRect(Rect::around(centreOf(grid, cell), 1, 1), blocked ? kBlack : Color::hex(0xeeeeee));
  }
  canvas.gridLines(area, kPencil, 0.015F);
  canvas.strokeRect(area.inset(-0.03F), kBlack, 0.06F);
  if (board.solved()) {
    std::vector<Vec> points;
    for (const int cell : board.route()) points.push_back(centreOf(grid, cell));
    if (board.closed()) points.push_back(centreOf(grid, board.squareOf(0)));
    canvas.strokePath(points, Color::hex(0xaaaaaa), 0.03F);
  }
  for (int number = 0; number < board.length(); ++number) {
    if (board.lacks(number)) continue;
    const int cell = board.squareOf(number);
    const bool given = puzzle.has(number);
    canvas.fillCircle(centreOf(grid, cell), 0.32F, shadeOf(grid, cell) == 0 ? kWhite : Color::hex(0xeeeeee));
    // A ring marks the ends of an open tour, and the start of a closed one.
    if (number == 0 || board.after(number) == kNoNumber)
      canvas.strokeCircle(centreOf(grid, cell), 0.38F, kBlack, 0.025F);
    canvas.text(centreOf(grid, cell), std::to_string(number), numberSize(board.last()),
                given ? kBlack : kPencil, given ? Weight::Bold : Weight::Regular);
  }
  if (board.closed()) {
    canvas.text({0, area.h + 0.3F}, std::to_string(board.last()) + " → 0", 0.3F, kBlack, Weight::Bold,
                Align::Left);
  }
}

}  // namespace runut::knight
