#include "puzzles/maze/position.hpp"

#include <algorithm>

#include "puzzles/maze/hints.hpp"
#include "puzzles/maze/searches.hpp"

namespace runut::maze {
namespace {

// A player is waiting, so these are far below the command line's budget.
constexpr std::uint64_t kReviewNodes = 300'000;
constexpr std::uint64_t kNodesPerClaim = 1'000;

Board withClues(Board board, const std::vector<Claim>& more) {
  board.clues.insert(board.clues.end(), more.begin(), more.end());
  return board;
}

std::vector<Claim> claimsAgainst(const Drawing& drawing, const Path& solution) {
  const std::vector<State> states = statesOf(solution);
  std::vector<Claim> claims = drawing.claims();
  std::erase_if(claims, [&states](Claim claim) { return states[claim.site] == claim.state; });
  return claims;
}

/// Goes through the drawing, and changes solutions wherever another keeps one more piece of it.
Task<Path> closestSolution(const Drawing& drawing, Path solution) {
  Board kept = drawing.board();
  std::vector<State> states = statesOf(solution);
  const std::vector<Claim> claims = drawing.claims();
  for (const Claim& claim : claims) {
    kept.clues.push_back(claim);
    if (states[claim.site] == claim.state) continue;
    const Findings other = co_await quietly(findPaths(kept, 1, kNodesPerClaim));
    if (other.count == 0) {
      kept.clues.pop_back();
    } else {
      solution = other.first;
      states = statesOf(solution);
    }
  }
  co_return solution;
}

/// Why a path that joins the two ends is not the answer; empty if it is.
Text faultOf(const Drawing& drawing, const Path& path) {
  const Board& board = drawing.board();
  const Counts counts = countsOf(path);
  for (Line line = 0; line < kLines; ++line) {
    if (counts[line] == board.counts[line]) continue;
    return say("it visits {0} {0|cell|cells} of {1}, not {2}", "ia melewati {0} sel di {1}, bukan {2}",
               counts[line], lineName(line), board.counts[line]);
  }
  const std::vector<State> states = statesOf(path);
  for (const Claim& clue : board.clues) {
    if (states[clue.site] != clue.state)
      return say("it misses the ring at {0}", "ia melewatkan cincin di {0}", siteName(clue.site));
  }
  for (const Claim& claim : claimsAgainst(drawing, path)) {
    if (isCell(claim.site)) continue;
    if (claim.state == State::On) {
      return say("a loose piece is left at {0}", "masih ada potongan lepas di {0}",
                 siteName(firstEnd(claim.site)));
    }
  }
  return {};
}

Text claimName(Claim claim) {
  const Text where = siteName(claim.site);
  if (isCell(claim.site)) {
    return claim.state == State::On ? say("dot at {0}", "titik di {0}", where)
                                    : say("cross at {0}", "silang di {0}", where);
  }
  return claim.state == State::On ? say("step {0}", "langkah {0}", where)
                                  : say("wall {0}", "dinding {0}", where);
}

std::vector<Mark> errorMarks(Grid grid, const std::vector<Claim>& claims) {
  std::vector<Mark> marks;
  for (const Claim& claim : claims) marks.push_back(markOf(Mark::Role::Error, grid, claim));
  return marks;
}

}  // namespace

Verdict judge(const Drawing& drawing) {
  const Board& board = drawing.board();
  const Path path = drawing.pieceFrom(board.start);
  if (path.back() != board.finish) {
    const Counts visited = drawing.tally(State::On);
    int met = 0;
    for (LineSet lines = allLines(board.grid); lines != 0;) {
      const Line line = takeLine(lines);
      met += int{visited[line] == board.counts[line]};
    }
    return {Verdict::State::Playing, say("{0} of {1} counts met", "{0} dari {1} angka terpenuhi", met,
                                         board.grid.width + board.grid.height)};
  }
  if (const Text fault = faultOf(drawing, path); !fault.empty()) {
    return {Verdict::State::Stuck,
            say("The path reaches Finish, but {0}.", "Jalur sampai di Akhir, tetapi {0}.", fault)};
  }
  return {Verdict::State::Won,
          say("A path of {0} cells meets every count.", "Jalur {0} sel memenuhi semua angka.", path.size())};
}

Verdict MazePosition::verdict() const { return judge(drawing_); }

Task<MazePosition::Review> MazePosition::review() const {
  const Board& board = drawing_.board();
  if (!solutions_->has_value()) {
    const Findings found = co_await quietly(findPaths(board, 2, kReviewNodes));
    *solutions_ = found;
  }
  const Findings known = **solutions_;
  Review review;
  review.solution = known.first;
  review.unique = known.count == 1 && known.exhausted;
  if (!known.exhausted && !drawing_.claims().empty() &&
      (known.count == 0 || !claimsAgainst(drawing_, known.first).empty())) {
    const Findings onward = co_await quietly(findPaths(withClues(board, drawing_.claims()), 1, kReviewNodes));
    review.proved = onward.exhausted;
    if (onward.count > 0) {
      review.solution = onward.first;
    } else if (known.count > 0) {
      review.solution = co_await closestSolution(drawing_, known.first);
    }
  }
  if (review.solution.empty()) {
    review.proved = known.exhausted;
    review.trouble = known.exhausted ? say("This puzzle has no solution. {0}",
                                           "Teka-teki ini tidak punya solusi. {0}", whyNoPath(known))
                                     : whyNoPath(known);
  } else {
    review.mistakes = claimsAgainst(drawing_, review.solution);
  }
  co_return review;
}

Hint MazePosition::mistakeHint(const Review& review) const {
  const Text first = claimName(review.mistakes.front());
  const int others = static_cast<int>(review.mistakes.size()) - 1;
  Hint hint;
  hint.technique = "mistake";
  hint.name = say("A mistake", "Ada kesalahan");
  hint.tone = review.proved ? Tone::Bad : Tone::Neutral;
  if (!review.unique) {
    hint.why = join({review.proved ? say("No solution keeps all that you drew.",
                                         "Tidak ada solusi yang memuat semua coretan Anda.")
                                   : say("The search found no solution that keeps all that you drew.",
                                         "Pencarian tidak menemukan solusi yang memuat semua coretan Anda."),
                     say("There is one without what is marked, starting with the {0}.",
                         "Ada solusi tanpa bagian yang ditandai, mulai dari {0}.", first)});
  } else if (others == 0) {
    hint.why = say("Your {0} is wrong.", "Ada yang salah: {0}.", first);
  } else {
    hint.why = say("Your {0} is wrong, and so {1|is|are} {1} more.", "Ada yang salah: {0}, dan {1} lainnya.",
                   first, others);
  }
  Drawing mended = drawing_;
  for (const Claim& claim : review.mistakes) mended.set(claim.site, State::Unknown);
  hint.move = mended.moveFrom(drawing_);
  hint.action = say("Erase", "Hapus");
  hint.marks = errorMarks(drawing_.board().grid, review.mistakes);
  return hint;
}

Task<Advice> MazePosition::check() const {
  const Review found = co_await review();
  Advice advice;
  if (found.solution.empty()) {
    advice.tone = found.proved ? Tone::Bad : Tone::Neutral;
    advice.text = found.trouble;
  } else if (found.mistakes.empty()) {
    advice.tone = Tone::Good;
    advice.text = say("All is right so far.", "Sejauh ini semuanya benar.");
  } else {
    Hint hint = mistakeHint(found);
    advice.tone = hint.tone;
    advice.text = std::move(hint.why);
    advice.marks = std::move(hint.marks);
  }
  co_return advice;
}

Task<Hint> MazePosition::hint() const {
  Hint hint;
  if (verdict().state == Verdict::State::Won) {
    hint.technique = "solved";
    hint.name = say("Solved", "Selesai");
    hint.why = verdict().text;
    hint.tone = Tone::Good;
    co_return hint;
  }
  const Review found = co_await review();
  if (found.solution.empty()) {
    hint.technique = found.proved ? "unsolvable" : "unknown";
    hint.name = found.proved ? say("No solution", "Tanpa solusi") : say("No hint", "Tidak ada petunjuk");
    hint.why = found.trouble;
    hint.tone = found.proved ? Tone::Bad : Tone::Neutral;
    co_return hint;
  }
  if (!found.mistakes.empty()) co_return mistakeHint(found);
  co_return co_await nextStep(drawing_, found.solution, found.unique);
}

Task<Result<std::string>> MazePosition::finish() const {
  const Review found = co_await review();
  if (found.solution.empty()) co_return Error{found.trouble};
  Drawing solved(drawing_.board());
  for (std::size_t i = 1; i < found.solution.size(); ++i) {
    solved.set(linkBetween(found.solution[i - 1], found.solution[i]), State::On);
  }
  co_return solved.moveFrom(drawing_);
}

Search MazePosition::watch(std::string_view method) const {
  return watchSolver(withClues(drawing_.board(), drawing_.claims()), method);
}

}  // namespace runut::maze
