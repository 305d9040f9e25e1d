// A problem as a grid of characters: the form in which it is read, written and edited.
#pragma once

#include "puzzles/pegs/board.hpp"

namespace runut::pegs {

constexpr char kPeg = 'x';
constexpr char kEmpty = 'o';
constexpr char kOff = '.';

struct Layout {
  Grid grid;
  Lattice lattice = Lattice::Square;
  std::string cells;     ///< kPeg, kEmpty or kOff for each cell of the grid.
  int finish = kNoCell;  ///< A cell. One that is off the board counts as none.

  static Layout of(const Problem& problem);
  /// Fails if there are too many holes. It need not have a peg.
  Result<Problem> problem() const;

  /// The part of size `size` whose first cell is `down` rows and `right` columns from this one's. It may
  /// reach outside.
  Layout window(int down, int right, Grid size) const;
  /// Without the outer rows and columns that have no hole.
  Layout cropped() const;
};

}  // namespace runut::pegs
