// A player's moves as text. A move is edits parted by "_": "12c3e4" writes 12 on c3 and 13 on e4, and "x12"
// or "x12-40" erases numbers.
#pragma once

#include "puzzles/knight/board.hpp"

namespace runut::knight {

/// Why a number cannot be written on a square, if it cannot.
std::optional<Error> objectionTo(const Board& board, int cell, int number);

/// `board` after a move, in a game that began as `puzzle`.
Result<Board> afterMove(const Board& puzzle, Board board, std::string_view move);

/// The move that turns one position into another of the same puzzle; empty if they are the same.
std::string moveBetween(const Board& from, const Board& to);

/// The board without the numbers after `number`, which may be kNoNumber.
Board cutAfter(Board board, int number);

}  // namespace runut::knight
