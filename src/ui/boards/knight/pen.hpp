// Which number the player writes next, and what choosing a square does with it.
#pragma once

#include "puzzles/knight/board.hpp"

namespace runut::knight {

/// The board can change under a Pen, as by Undo or a hint, so all that it says is worked out from the board.
class Pen {
public:
  /// The number in hand; kNoNumber on a full board.
  int number(const Board& board) const;
  bool countsDown() const { return down_; }
  /// The square of a number next to the one in hand, on which the knight stands; kNoCell if there is none.
  int knight(const Board& board) const;

  /// Goes on from a number on the board. Choosing the knight's own square again turns it round.
  void standOn(const Board& board, int cell);
  /// Takes up a number that is not on the board, wherever it is in its gap.
  void pick(int number);
  /// Takes up the next missing number upwards or downwards.
  void step(const Board& board, bool down);
  /// Works on the same gap from its other end.
  void turn(const Board& board);
  void wrote(int number);

private:
  int behind(const Board& board, int number) const {
    return down_ ? board.after(number) : board.before(number);
  }

  int number_ = 0;
  bool down_ = false;
  bool picked_ = false;
};

}  // namespace runut::knight
