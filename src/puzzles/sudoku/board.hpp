// The digits and pencil marks on a board, and the moves that change them.
//
// A move is one or more edits, joined by "_". An edit is a letter, then digits, then "-" and cells, each as
// its row and its column from 1: "m25-1399" adds the centre marks 2 and 5 to r1c3 and r9c9.
#pragma once

#include <string>

#include "puzzles/sudoku/cells.hpp"

namespace runut::sudoku {

enum class Edit : char {
  Write = 'w',         ///< One digit, in place of all that the cells hold.
  WriteAndTidy = 'p',  ///< The same, and strikes that digit from the marks of their peers.
  Erase = 'e',         ///< No digits. Empties the cells.
  SetCentre = 's',
  AddCentre = 'm',
  RemoveCentre = 'M',
  AddCorner = 'c',
  RemoveCorner = 'C',
  Fill = 'f',  ///< Stands alone. Gives each blank without centre marks all the digits that fit.
  Tidy = 't',  ///< Stands alone. Strikes every mark that a peer's digit rules out.
};

/// Adds an edit to a move. One that names no cell is left out.
void addEdit(std::string& move, Edit edit, DigitSet digits, Cells cells);

struct Board {
  Cells fixed;  ///< The givens, which no move changes.
  Digits digits = {};
  std::array<DigitSet, 81> centre = {};  ///< All that the cell may still be. Hints build on these.
  std::array<DigitSet, 81> corner = {};  ///< Whatever the player likes. Hints ignore these.

  /// A bad move changes nothing.
  Result<> apply(std::string_view move);
  /// The move that turns a board of `start`, without marks, into this one.
  std::string moveFrom(const Digits& start) const;
  /// For each blank, the digits that fit and, where it has centre marks, are among them.
  std::array<DigitSet, 81> candidates() const;

  bool operator==(const Board&) const = default;
};

}  // namespace runut::sudoku
