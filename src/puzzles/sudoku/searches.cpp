#include "puzzles/sudoku/searches.hpp"

#include "puzzles/sudoku/generator.hpp"
#include "puzzles/sudoku/puzzle.hpp"
#include "puzzles/sudoku/rules.hpp"
#include "puzzles/sudoku/scene.hpp"
#include "puzzles/sudoku/textbook.hpp"

namespace runut::sudoku {
namespace {

Task<Ending> solveForWatch(Digits digits, bool textbook) {
  Ending ending;
  if (const auto clash = firstClash(digits)) {
    ending.summary = *clash;
    co_return ending;
  }
  Task<Solutions> search = textbook ? solveTextbook(digits, kUnlimited) : solveFast(digits, 2);
  const Solutions found = co_await std::move(search);
  if (found.count == 0) {
    ending.summary = say("Every choice led to a dead end: there is no solution from here.",
                         "Semua pilihan berakhir buntu: tidak ada solusi dari sini.");
  } else if (textbook) {
    ending.summary = say("Solved, after writing {0} {0|digit|digits}.", "Selesai, setelah menulis {0} angka.",
                         grouped(found.nodes));
  } else if (found.count == 1) {
    ending.summary = say("One solution, and no other, with {0} {0|guess|guesses}.",
                         "Tepat satu solusi, dengan {0} tebakan.", grouped(found.nodes));
  } else {
    ending.summary =
        say("A second solution: this puzzle has several.", "Ada solusi kedua: solusinya lebih dari satu.");
  }
  co_return ending;
}

Task<Ending> generateTextbookForWatch(Level level, std::uint64_t seed) {
  const Digits givens = co_await generateTextbook(level, seed);
  const Solutions found = co_await quietly(solveFast(givens, 2));
  Ending ending;
  if (found.count == 1) {
    ending.summary = say("By luck, random erasing left one solution.",
                         "Kebetulan, penghapusan acak menyisakan satu solusi.");
    ending.made = *makePuzzle(givens);
  } else {
    ending.summary = say("Random erasing left several solutions, so this is no puzzle to play.",
                         "Penghapusan acak menyisakan beberapa solusi, jadi ini tidak layak dimainkan.");
  }
  co_return ending;
}

Task<Ending> generateGradedForWatch(Level level, std::uint64_t seed) {
  const GradedPuzzle made = co_await generateGraded(level, seed);
  Ending ending;
  ending.summary =
      say("{0} givens and one solution. Level: {1}.", "{0} angka awal dan satu solusi. Tingkat: {1}.",
          81 - cellsHolding(made.givens, 0).size(), levelName(level));
  ending.made = *makePuzzle(made.givens);
  co_return ending;
}

}  // namespace

Search watchSolver(const Digits& digits, std::string_view method) {
  return {solveForWatch(digits, method == "textbook"), std::make_unique<SudokuScene>(digits)};
}

Search watchGeneration(Level level, std::uint64_t seed, std::string_view method) {
  return {method == "textbook" ? generateTextbookForWatch(level, seed) : generateGradedForWatch(level, seed),
          std::make_unique<SudokuScene>()};
}

}  // namespace runut::sudoku
