#include "puzzles/pegs/generator.hpp"

#include "puzzles/pegs/layout.hpp"
#include "puzzles/pegs/rating.hpp"

namespace runut::pegs {
namespace {

struct PegRange {
  int least;
  int most;
};
constexpr PegRange kPegsByLevel[] = {{6, 8}, {8, 11}, {10, 14}, {12, 17}};
constexpr double kDullOdds = 3;  // A puzzle that is won more often than this is not even easy.
constexpr int kBacktracksPerAttempt = 8;
constexpr int kAttempts = 4000;
/// A small board may have no position hard enough, so after this many attempts the finish is marked.
constexpr int kAttemptsUnmarked = 300;

/// The jumps that could have led to a position, in random order.
Line unjumpsInto(const Board& board, const Holes& pegs, Random& random) {
  Line unjumps = board.legalJumps(pegs ^ board.everyHole());
  random.shuffle(unjumps);
  return unjumps;
}

/// The same puzzle on only the holes that its solution touches.
Made carve(const Made& made) {
  const Board& whole = *made.problem.board;
  std::vector<char> used(whole.holes());
  for (const int index : made.solution) {
    const Jump& jump = whole.jumps()[index];
    used[jump.from] = used[jump.over] = used[jump.to] = 1;
  }
  Layout layout = Layout::of(made.problem);
  std::vector<int> renamed(whole.holes());
  for (int hole = 0, kept = 0; hole < whole.holes(); ++hole) {
    if (used[hole] == 0) layout.cells[whole.cellOf(hole)] = kOff;
    renamed[hole] = kept;
    kept += used[hole];
  }
  Made carved{*layout.cropped().problem(), Line()};
  for (const int index : made.solution) {
    const Jump& jump = whole.jumps()[index];
    carved.solution.push_back(carved.problem.board->findJump(renamed[jump.from], renamed[jump.to]));
  }
  return carved;
}

/// One search from a single peg, which gives up after a few backtracks.
Task<std::optional<Made>> growFrom(Recipe recipe, int origin, Random& random) {
  const Board& board = *recipe.board;
  const PegRange range = kPegsByLevel[static_cast<int>(recipe.level)];
  Made made;
  made.problem = Problem{recipe.board, Holes::only(origin), recipe.marked ? origin : kNoHole};
  Holes& pegs = made.problem.pegs;
  std::vector<Line> untried(1, unjumpsInto(board, pegs, random));
  co_yield note(StepKind::Restart, GeneratorLine::Seed, Why::Seed, origin);

  Why failure = Why::AllTried;
  int oneIn = 0;
  for (int backtracks = 0; backtracks < kBacktracksPerAttempt;) {
    if (untried.back().empty()) {
      if (made.solution.empty()) break;
      const int jump = made.solution.front();
      made.solution.erase(made.solution.begin());
      untried.pop_back();
      board.jumps()[jump].flip(pegs);
      const GeneratorLine line = failure == Why::TooHard ? GeneratorLine::TooHard : GeneratorLine::Stuck;
      co_yield jumpStep(StepKind::Backtrack, line, failure, board, jump, oneIn);
      failure = Why::AllTried;
      ++backtracks;
      continue;
    }
    const int jump = untried.back().back();
    untried.back().pop_back();
    board.jumps()[jump].flip(pegs);
    made.solution.insert(made.solution.begin(), jump);
    untried.push_back(unjumpsInto(board, pegs, random));
    co_yield jumpStep(StepKind::Place, GeneratorLine::Unjump, Why::Unjump, board, jump);
    if (pegs.count() < range.least) continue;

    Made puzzle = made;
    if (recipe.carved) puzzle = carve(made);
    co_yield Checkpoint{};
    const Odds odds = co_await measureOdds(puzzle.problem);
    oneIn = static_cast<int>(std::min(odds.oneIn + 0.5, 1e9));
    if (!odds.exact) break;
    if (levelOf(odds.oneIn) > recipe.level) {
      failure = Why::TooHard;
      untried.back().clear();
    } else if (levelOf(odds.oneIn) < recipe.level || odds.oneIn < kDullOdds) {
      co_yield note(StepKind::Deduce, GeneratorLine::TooEasy, Why::TooEasy, oneIn);
      if (pegs.count() == range.most) untried.back().clear();
    } else {
      co_yield note(StepKind::Solution, GeneratorLine::Done, Why::Graded, oneIn);
      co_return puzzle;
    }
  }
  co_return std::nullopt;
}

}  // namespace

Task<Result<Made>> playBackwards(Recipe recipe, std::uint64_t seed) {
  Random random(seed);
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (attempt == kAttemptsUnmarked) recipe.marked = true;
    const int origin = recipe.finish != kNoHole ? recipe.finish : random.below(recipe.board->holes());
    const std::optional<Made> made = co_await growFrom(recipe, origin, random);
    if (made) co_return *made;
    co_yield Checkpoint{};
  }
  co_return fail(
      "No puzzle of that level was found on this board. Choose a larger board or a lower level.",
      "Teka-teki setingkat itu tidak ditemukan di papan ini. Pilih papan yang lebih besar atau tingkat "
      "yang lebih rendah.");
}

}  // namespace runut::pegs
