#include "ui/boards/knight/pen.hpp"

namespace runut::knight {
namespace {

/// The first missing number from `number` on, going round past the ends. The board must not be full.
int missingFrom(const Board& board, int number, bool down) {
  const int length = board.length();
  number = (number + length) % length;
  while (board.has(number)) number = (number + (down ? length - 1 : 1)) % length;
  return number;
}

}  // namespace

int Pen::number(const Board& board) const {
  if (board.written() == board.length()) return kNoNumber;
  int number = missingFrom(board, number_, down_);
  if (picked_ && number == number_) return number;
  if (board.written() == 0) return 0;
  while (board.lacks(behind(board, number))) number = behind(board, number);
  return number;
}

int Pen::knight(const Board& board) const {
  const int held = number(board);
  if (held == kNoNumber) return board.route().back();
  if (board.has(behind(board, held))) return board.squareOf(behind(board, held));
  return board.squareOf(down_ ? board.before(held) : board.after(held));
}

void Pen::standOn(const Board& board, int cell) {
  const int number = board.numberAt(cell);
  const bool up = board.lacks(board.after(number));
  const bool down = board.lacks(board.before(number));
  down_ = up && down ? knight(board) == cell && !down_ : down;
  wrote(number);
}

void Pen::pick(int number) {
  number_ = number;
  picked_ = true;
}

void Pen::step(const Board& board, bool down) {
  if (const int held = number(board); held != kNoNumber)
    pick(missingFrom(board, held + (down ? -1 : 1), down));
}

void Pen::turn(const Board& board) {
  wrote(std::max(number(board), 0));
  down_ = !down_;
}

void Pen::wrote(int number) {
  number_ = number;
  picked_ = false;
}

}  // namespace runut::knight
