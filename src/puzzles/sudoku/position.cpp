#include "puzzles/sudoku/position.hpp"

#include "puzzles/sudoku/reasoning/explain.hpp"
#include "puzzles/sudoku/reasoning/finders.hpp"
#include "puzzles/sudoku/rules.hpp"
#include "puzzles/sudoku/searches.hpp"

namespace runut::sudoku {
namespace {

Text unsolvablePuzzle() {
  return say("This puzzle has no solution: its givens contradict each other.",
             "Teka-teki ini tidak punya solusi: angka-angka awalnya saling bertentangan.");
}

/// What a step removes is kept in the centre marks, for the next hint to build on.
std::string moveFor(const Deduction& step, const Board& board, Candidates candidates) {
  std::string move;
  if (step.placed.cell != kNoCell) {
    addEdit(move, Edit::WriteAndTidy, digitBit(step.placed.digit), Cells::of(step.placed.cell));
    return move;
  }
  step.applyTo(candidates);
  Cells changed;
  for (const Candidate gone : step.removed) {
    changed.add(gone.cell);
    const DigitSet inCorner = board.corner[gone.cell] & digitBit(gone.digit);
    if (inCorner != 0) addEdit(move, Edit::RemoveCorner, inCorner, Cells::of(gone.cell));
  }
  for (const int cell : changed) addEdit(move, Edit::SetCentre, candidates.in(cell), Cells::of(cell));
  return move;
}

Hint choiceHint(int cell, int digit) {
  Hint hint = plainHint(
      "choice", say("A choice", "Pilihan"),
      say("This puzzle has several solutions, and no step found here tells them apart. One has {0} in {1}.",
          "Teka-teki ini punya beberapa solusi, dan tidak ditemukan langkah yang pasti. Salah satunya "
          "berisi {0} di {1}.",
          digit, cellName(kSudokuGrid, cell)),
      Tone::Neutral);
  addEdit(hint.move, Edit::WriteAndTidy, digitBit(digit), Cells::of(cell));
  hint.marks = {{Mark::Role::Target, cell, digit}};
  return hint;
}

}  // namespace

SudokuPosition::SudokuPosition(const Digits& givens) : givens_(givens) {
  board_.digits = givens;
  board_.fixed = kEveryCell - cellsHolding(givens, 0);
}

Verdict SudokuPosition::verdict() const {
  if (const int blanks = cellsHolding(board_.digits, 0).size(); blanks > 0) {
    return {Verdict::State::Playing, say("{0} {0|cell|cells} to go", "Tinggal {0} sel", blanks)};
  }
  if (const auto clash = firstClash(board_.digits)) {
    return {Verdict::State::Stuck, say("The grid is full, but not right. {0}",
                                       "Papan sudah penuh, tetapi belum benar. {0}", *clash)};
  }
  return {Verdict::State::Won,
          say("Every row, column and box has 1 to 9.", "Tiap baris, kolom, dan kotak berisi 1 sampai 9.")};
}

Task<SudokuPosition::Review> SudokuPosition::review() const {
  if (!solutions_) {
    const Solutions found = co_await quietly(solveFast(givens_, 2));
    solutions_ = std::make_shared<const Solutions>(found);
  }
  Review review;
  review.solvable = solutions_->count > 0;
  review.unique = solutions_->count == 1;
  review.solution = solutions_->first;
  if (!review.solvable) co_return review;

  const Cells blanks = cellsHolding(board_.digits, 0);
  Digits kept = givens_;
  for (const int cell : kEveryCell - blanks - board_.fixed) {
    kept[cell] = board_.digits[cell];
    if (kept[cell] != review.solution[cell] && !review.unique) {
      const Solutions other = co_await quietly(solveFast(kept, 1));
      if (other.count > 0) review.solution = other.first;
      co_yield Checkpoint{};
    }
    if (kept[cell] == review.solution[cell]) continue;
    kept[cell] = 0;
    review.wrongDigits.add(cell);
  }
  for (const int cell : blanks) {
    const DigitSet marks = board_.centre[cell];
    if (marks != 0 && (marks & digitBit(review.solution[cell])) == 0) review.wrongMarks.add(cell);
  }
  co_return review;
}

Task<Advice> SudokuPosition::check() const {
  const Review found = co_await review();
  Advice advice;
  advice.tone = Tone::Bad;
  if (!found.solvable) {
    advice.text = unsolvablePuzzle();
  } else if (found.wrongDigits.any()) {
    advice.text =
        say("{0} {0|digit is|digits are} wrong, starting at {1}.", "{0} angka salah, mulai dari {1}.",
            found.wrongDigits.size(), cellName(kSudokuGrid, found.wrongDigits.first()));
    markCells(advice.marks, Mark::Role::Error, found.wrongDigits);
  } else if (found.unique && found.wrongMarks.any()) {
    advice.tone = Tone::Neutral;
    advice.text =
        say("Your digits are right, but the centre marks of {0} {0|cell|cells} leave out the answer.",
            "Angka Anda benar, tetapi catatan tengah di {0} sel tidak memuat jawabannya.",
            found.wrongMarks.size());
    markCells(advice.marks, Mark::Role::Error, found.wrongMarks);
  } else {
    advice.tone = Tone::Good;
    advice.text = say("All is right so far.", "Sejauh ini semuanya benar.");
  }
  co_return advice;
}

Hint SudokuPosition::mistakeHint(const Review& review) const {
  const bool inDigits = review.wrongDigits.any();
  const Cells wrong = inDigits ? review.wrongDigits : review.wrongMarks;
  const Text cell = cellName(kSudokuGrid, wrong.first());
  Hint hint = plainHint("mistake", say("A mistake", "Ada kesalahan"), {}, Tone::Bad);
  if (inDigits) {
    hint.why = say("No solution has your {0} in {1}.", "Tidak ada solusi dengan {0} di {1}.",
                   int{board_.digits[wrong.first()]}, cell);
    hint.action = say("Erase", "Hapus");
    addEdit(hint.move, Edit::Erase, 0, wrong);
  } else {
    hint.why = say("The centre marks in {0} leave out its answer.",
                   "Catatan tengah di {0} tidak memuat jawabannya.", cell);
    hint.action = say("Mark afresh", "Catat ulang");
    const auto fitting = fittingDigits(board_.digits);
    for (const int blank : wrong) addEdit(hint.move, Edit::SetCentre, fitting[blank], Cells::of(blank));
  }
  if (wrong.size() > 1) {
    hint.why = say("{0} {1} more {1|cell is|cells are} wrong too.", "{0} Ada {1} sel lain yang juga salah.",
                   hint.why, wrong.size() - 1);
  }
  markCells(hint.marks, Mark::Role::Error, wrong);
  return hint;
}

Hint SudokuPosition::nextStepHint(const Review& review) const {
  // With several solutions, marks that leave this one out are no mistake, but cannot be built on.
  Board trusted = board_;
  for (const int cell : review.wrongMarks) trusted.centre[cell] = 0;
  const Candidates candidates(trusted.candidates());
  Finding step = simplestStep(candidates, Technique::ForcingChain, review.unique);
  if (!step && !review.unique) {
    const int cell = candidates.blanks().first();
    return choiceHint(cell, review.solution[cell]);
  }
  if (!step) step = trialStep(candidates, review.solution);
  Hint hint = explain(*step, board_.digits, candidates);
  hint.move = moveFor(*step, board_, candidates);
  return hint;
}

Task<Hint> SudokuPosition::hint() const {
  const Review found = co_await review();
  co_yield Checkpoint{};
  if (!found.solvable)
    co_return plainHint("unsolvable", say("No solution", "Tanpa solusi"), unsolvablePuzzle(), Tone::Bad);
  if (found.wrongDigits.any() || (found.unique && found.wrongMarks.any())) co_return mistakeHint(found);
  if (board_.digits != found.solution) co_return nextStepHint(found);
  co_return plainHint("solved", say("Solved", "Selesai"), verdict().text, Tone::Good);
}

Task<Result<std::string>> SudokuPosition::finish() const {
  const Review found = co_await review();
  if (!found.solvable) co_return Error{unsolvablePuzzle()};
  Board solved;
  solved.digits = found.solution;
  co_return solved.moveFrom(board_.digits);
}

Search SudokuPosition::watch(std::string_view method) const { return watchSolver(board_.digits, method); }

}  // namespace runut::sudoku
