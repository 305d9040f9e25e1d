// Words for places on a board, and for why it has no solution.
#include <numeric>

#include "puzzles/maze/knowledge.hpp"
#include "puzzles/maze/solver.hpp"

namespace runut::maze {

Text flawInCounts(const Board& board) {
  const int length = board.pathLength();
  const int byColumns = std::accumulate(board.counts.begin() + kFirstColumn, board.counts.end(), 0);
  if (length != byColumns) {
    return say("The counts of the rows add up to {0}, but those of the columns to {1}.",
               "Jumlah angka baris adalah {0}, tetapi jumlah angka kolom {1}.", length, byColumns);
  }
  for (const Line first : {0, kFirstColumn}) {
    int before = 0;
    for (Line line = first; line < first + kLongestSide; before += board.counts[line++]) {
      if (board.counts[line] > lineLength(board.grid, line)) {
        return say("The count of {0} is {1}, but it has only {2} {2|cell|cells}.",
                   "Angka {0} adalah {1}, padahal selnya hanya {2}.", lineName(line), board.counts[line],
                   lineLength(board.grid, line));
      }
      if (board.counts[line] == 0 && before > 0 && before < length) {
        return say("The path must cross {0}, whose count is 0.",
                   "Jalur harus melintasi {0}, yang angkanya 0.", lineName(line));
      }
    }
  }
  // On a chessboard the path changes colour at every step. That fixes the colour of its last cell, and how
  // many of its cells are dark. The counts give the sum of row + column over the path, which is odd exactly
  // when that number is.
  const auto dark = [](Site cell) { return (rowOf(cell) + colOf(cell)) % 2; };
  if ((dark(board.start) + dark(board.finish) + length) % 2 == 0) {
    return say("The counts add up to {0}, but no path from Start to Finish has that many cells.",
               "Jumlah angkanya {0}, tetapi tidak ada jalur dari Awal ke Akhir dengan sel sebanyak itu.",
               length);
  }
  int inOddLines = 0;
  for (Line line = 1; line < kLines; line += 2) inOddLines += board.counts[line];
  if ((inOddLines + (length + dark(board.start)) / 2) % 2 != 0) {
    return say(
        "On a chessboard a path changes colour at every step, and these counts do not allow that.",
        "Di papan catur, jalur berganti warna tiap langkah, dan angka-angka ini tidak memungkinkannya.");
  }
  return {};
}

Text lineName(Line line) {
  return isRow(line) ? say("row {0}", "baris {0}", line + 1)
                     : say("column {0}", "kolom {0}", line - kFirstColumn + 1);
}

Text placeName(const Board& board, Site cell) {
  if (!board.isEnd(cell)) return siteName(cell);
  return cell == board.start ? say("Start", "Awal") : say("Finish", "Akhir");
}

Text siteName(Site site) {
  const int row = rowOf(firstEnd(site)) + 1;
  const int col = colOf(firstEnd(site)) + 1;
  if (isCell(site)) return say("row {0}, column {1}", "baris {0}, kolom {1}", row, col);
  return isLevel(site) ? say("between columns {0} and {1} in row {2}",
                             "antara kolom {0} dan {1} di baris {2}", col, col + 1, row)
                       : say("between rows {0} and {1} in column {2}",
                             "antara baris {0} dan {1} di kolom {2}", row, row + 1, col);
}

Text conflictText(Conflict conflict) {
  const Text where = conflict.inLine() ? lineName(conflict.where) : siteName(conflict.where);
  switch (conflict.kind) {
    case Conflict::Kind::None: return {};
    case Conflict::Kind::TooMany: return say("{0} has too many cells", "{0} kelebihan sel", where);
    case Conflict::Kind::TooFew:
      return say("{0} cannot reach its count", "{0} tidak dapat mencapai angkanya", where);
    case Conflict::Kind::NoFit:
      return say("no way through {0} fits its count", "tidak ada cara melewati {0} yang sesuai angkanya",
                 where);
    case Conflict::Kind::Stranded: return say("the path is stuck at {0}", "jalur buntu di {0}", where);
    case Conflict::Kind::Loop: return say("the path closes a loop", "jalur membentuk putaran");
    case Conflict::Kind::TooSoon:
      return say("the path ends before the counts are met", "jalur berakhir sebelum angka terpenuhi");
    case Conflict::Kind::CutOff: return say("the cell at {0} is cut off", "sel di {0} terputus", where);
    case Conflict::Kind::Clash: break;
  }
  return say("the path must both use and avoid one place ({0})",
             "jalur harus melewati sekaligus menghindari satu tempat ({0})", where);
}

Text whyNoPath(const Findings& found) {
  if (!found.exhausted) {
    return say("The search stopped at its budget of {0} {0|node|nodes}.",
               "Pencarian berhenti pada batas {0} simpul.", grouped(found.nodes));
  }
  if (!found.flaw.empty()) return found.flaw;
  return say("Every way to draw the path breaks a rule.", "Semua cara menggambar jalur melanggar aturan.");
}

}  // namespace runut::maze
