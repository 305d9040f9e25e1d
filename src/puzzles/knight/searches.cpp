#include "puzzles/knight/searches.hpp"

#include "puzzles/knight/obstacle.hpp"
#include "puzzles/knight/puzzle.hpp"
#include "puzzles/knight/scene.hpp"
#include "puzzles/knight/solver.hpp"
#include "puzzles/knight/textbook.hpp"

namespace runut::knight {
namespace {

Task<Ending> solveForWatch(Board board, bool textbook) {
  Effort effort;
  Task<Found> search = textbook ? textbookTour(board, effort) : fastTour(board, effort);
  const Found found = co_await std::move(search);
  Ending ending;
  ending.summary = found.any() ? say("A tour of all {0} squares, found in {1} {1|node|nodes}.",
                                     "Tur melalui semua {0} petak, ditemukan dalam {1} simpul.",
                                     grouped(board.length()), grouped(effort.nodes))
                               : whyNoTour(found);
  co_return ending;
}

Task<Ending> makePuzzleForWatch(Recipe recipe, std::uint64_t seed) {
  const Result<Made> made = co_await makePuzzle(recipe, seed);
  Ending ending;
  if (made) {
    ending.summary = say("{0} givens and one tour. Level: {1}.", "{0} angka awal dan satu tur. Tingkat: {1}.",
                         made->board.written(), levelName(recipe.level));
    ending.made = puzzleOf(made->board);
  } else {
    ending.summary = made.error().message;
  }
  co_return ending;
}

Task<Ending> makeTourForWatch(Board board) {
  // The steps are the fast solver's, but the pseudocode on show is the generator's.
  Task<Ending> search = solveForWatch(withDefaultStart(board), false);
  Trace steps;
  for (bool done = false; !done; steps.clear()) {
    done = search.resume(64, &steps);
    for (Step step : steps) {
      step.line = line::kTour;
      co_yield step;
    }
    co_yield Checkpoint{};
  }
  Ending ending = search.take();
  ending.made = puzzleOf(board);
  co_return ending;
}

}  // namespace

Search watchSolver(const Board& board, std::string_view method) {
  const Board started = withDefaultStart(board);
  return {solveForWatch(started, method == "textbook"), std::make_unique<KnightScene>(started)};
}

Search watchPuzzleMaking(const Recipe& recipe, std::uint64_t seed) {
  return {makePuzzleForWatch(recipe, seed), std::make_unique<KnightScene>(Board(recipe.grid, recipe.closed))};
}

Search watchTourMaking(const Board& board) {
  return {makeTourForWatch(board), std::make_unique<KnightScene>(withDefaultStart(board))};
}

}  // namespace runut::knight
