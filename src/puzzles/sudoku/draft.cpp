#include "puzzles/sudoku/position.hpp"
#include "puzzles/sudoku/puzzle.hpp"
#include "puzzles/sudoku/rating.hpp"
#include "puzzles/sudoku/reasoning/explain.hpp"
#include "puzzles/sudoku/rules.hpp"

namespace runut::sudoku {
namespace {

Text contradictoryGivens() {
  return say("No solution: these givens contradict each other.",
             "Tidak ada solusi: angka-angka ini saling bertentangan.");
}

Advice severalSolutions(const Solutions& found, int givens) {
  constexpr int kFewestGivens = 17;  // McGuire, Tugemann and Civario, 2012.
  if (givens < kFewestGivens) {
    return {Tone::Neutral, say("Several solutions. A Sudoku needs at least {0} givens, and this has {1}.",
                               "Beberapa solusi. Sudoku perlu sedikitnya {0} angka awal, dan ini baru {1}.",
                               kFewestGivens, givens)};
  }
  Advice advice{Tone::Neutral, say("Several solutions. Two of them differ in the marked cells.",
                                   "Beberapa solusi. Dua di antaranya berbeda di sel yang ditandai.")};
  for (int cell = 0; cell < 81; ++cell) {
    if (found.first[cell] != found.second[cell]) advice.marks.push_back({Mark::Role::Area, cell});
  }
  return advice;
}

}  // namespace

Task<Advice> SudokuDraft::check() const {
  Advice advice;
  advice.tone = Tone::Bad;
  if (const auto clash = firstClash(board_.digits)) {
    advice.text = say("No solution. {0}", "Tidak ada solusi. {0}", *clash);
    markCells(advice.marks, Mark::Role::Error, clashingCells(board_.digits));
    co_return advice;
  }
  const Solutions found = co_await quietly(solveFast(board_.digits, 2));
  if (found.count > 1) co_return severalSolutions(found, 81 - cellsHolding(board_.digits, 0).size());
  if (found.count == 0) {
    advice.text = contradictoryGivens();
    co_return advice;
  }
  const Grade grade = co_await gradePuzzle(board_.digits, found.first, Technique::Trial);
  advice.tone = Tone::Good;
  advice.text = say("One solution. Level: {0}.", "Satu solusi. Tingkat: {0}.",
                    levelName(techniqueLevel(grade.hardest)));
  co_return advice;
}

Result<PuzzlePtr> SudokuDraft::build() const {
  if (board_.digits == Digits{}) return fail("Type in some givens first.", "Ketik dulu beberapa angka awal.");
  auto puzzle = makePuzzle(board_.digits);
  if (!puzzle) return puzzle;
  // This cannot pause, so it gives up early. Check and Hint find the rare contradiction that lies deeper.
  constexpr std::uint64_t kQuickNodes = 4096;
  const Solutions found = solveFast(board_.digits, 1, kQuickNodes).run();
  if (found.complete && found.count == 0) return Error{contradictoryGivens()};
  return puzzle;
}

}  // namespace runut::sudoku
