// Fits typed rows to a game whose grids have a fixed side.
#pragma once

#include "play/import/layout.hpp"

namespace runut::importing {

/// Whether it is a cell short, or has room for a label or two.
bool nearlyARow(const Row& row, const Alphabet& alphabet);

/// Removes stars or dashes that frame the boxes, as in "* 5 3 . * . 7 . * . . . *" or "530-070-000".
void dropFrameCells(Row& row, const Alphabet& alphabet);

/// Removes a rating from the end of a whole grid whose rows or boxes are spaced on one line.
void dropTrailingNote(Row& row, const Alphabet& alphabet);

/// Adds the puzzles that the rows hold, or one error that says why they hold none.
void readFixedGrids(Rows rows, const Alphabet& alphabet, const Game& game, Entries& out);

}  // namespace runut::importing
