#include "puzzles/maze/print.hpp"

namespace runut::maze {
namespace {

std::string padded(int count) { return (count < 10 ? " " : "") + std::to_string(count); }

char siteSymbol(const Board& board, Site site, State given, State taken) {
  if (board.isEnd(site)) return site == board.start ? 'S' : 'F';
  if (isCell(site))
    return given == State::On ? 'O' : given == State::Off ? '#' : taken == State::On ? '+' : '.';
  if (given == State::Off) return '#';
  return taken != State::On ? ' ' : isLevel(site) ? '-' : '|';
}

/// The way into the board from a cell on its edge.
Vec inwards(Grid grid, Site cell) {
  if (colOf(cell) == 0) return {1, 0};
  if (colOf(cell) == grid.width - 1) return {-1, 0};
  return {0, rowOf(cell) == grid.height - 1 ? -1 : 1};
}

}  // namespace

std::string boardText(const Board& board, const Path& path) {
  const std::vector<State> taken = statesOf(path);
  std::vector<State> given(kSites);
  for (const Claim& clue : board.clues) given[clue.site] = clue.state;
  std::string text = " ";
  for (int col = 0; col < board.grid.width; ++col) text += "  " + padded(board.counts[kFirstColumn + col]);
  text += '\n';
  for (int y = 1; y < 2 * board.grid.height; ++y) {
    text += y % 2 == 1 ? padded(board.counts[y / 2]) + "  " : "    ";
    for (int x = 1; x < 2 * board.grid.width; ++x) {
      const Site site = y * kStride + x;
      const char symbol = x % 2 == 0 && y % 2 == 0 ? ' ' : siteSymbol(board, site, given[site], taken[site]);
      const char beside = symbol == '-' ? '-' : ' ';
      text += x % 2 == 1 ? std::string{symbol} : std::string{beside, symbol, beside};
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

Rect wallRect(Site link, float thickness) {
  const float length = 1 + thickness;
  return isLevel(link) ? Rect::around(centreOf(link), thickness, length)
                       : Rect::around(centreOf(link), length, thickness);
}

void drawEnds(Canvas& canvas, const Board& board, Color color, Color figure) {
  const Vec start = centreOf(board.start);
  const Vec ahead = inwards(board.grid, board.start);
  const Vec side = Vec(ahead.y, ahead.x) * 0.17F;
  const Vec head[] = {start - ahead * 0.11F - side, start + ahead * 0.19F, start - ahead * 0.11F + side};
  canvas.fillCircle(start, 0.36F, color);
  canvas.fillPolygon(head, figure);

  const Vec finish = centreOf(board.finish);
  const Vec flag[] = {finish + Vec(-0.13F, -0.19F), finish + Vec(0.19F, -0.19F), finish + Vec(0.1F, -0.07F),
                      finish + Vec(0.19F, 0.05F), finish + Vec(-0.13F, 0.05F)};
  canvas.fillRect(Rect::around(finish, 0.68F, 0.68F), color, 0.17F);
  canvas.fillPolygon(flag, figure);
  canvas.line(finish + Vec(-0.13F, -0.17F), finish + Vec(-0.13F, 0.2F), figure, 0.055F);
}

void drawClue(Canvas& canvas, Claim clue, Color color) {
  if (!isCell(clue.site)) {
    canvas.fillRect(wallRect(clue.site, 0.15F), color, 0.075F);
  } else if (clue.state == State::On) {
    canvas.strokeCircle(centreOf(clue.site), 0.28F, color, 0.085F);
  } else {
    canvas.fillRect(Rect::around(centreOf(clue.site), 0.84F, 0.84F), color, 0.1F);
  }
}

void printBoard(Canvas& canvas, const Board& board, const Path& path) {
  constexpr Color kPencil = Color::hex(0x777777);
  const Rect cells(0, 0, board.grid.width, board.grid.height);
  canvas.gridLines(cells, kPencil, 0.02F);
  canvas.strokeRect(cells.inset(-0.035F), kBlack, 0.07F);
  for (LineSet lines = allLines(board.grid); lines != 0;) {
    const Line line = takeLine(lines);
    canvas.text(countSpot(line), std::to_string(board.counts[line]), 0.55F, kBlack, Weight::Bold);
  }
  std::vector<Vec> points;
  for (const Site cell : path) points.push_back(centreOf(cell));
  if (!points.empty()) canvas.strokePath(points, kPencil, 0.22F);
  for (const Claim& clue : board.clues) drawClue(canvas, clue, kBlack);
  drawEnds(canvas, board, kBlack, kWhite);
}

}  // namespace runut::maze
