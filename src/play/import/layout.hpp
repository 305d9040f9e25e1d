// What can be told only from all the rows of a grid together.
#pragma once

#include <span>

#include "play/import/entry.hpp"
#include "play/import/row.hpp"

namespace runut::importing {

/// Whether it could be the numbers of the columns.
bool countsUp(const Row& row);

/// Removes row labels that count up, and with them the numbers of the columns.
void dropLabels(Rows& rows, const Alphabet& alphabet);

/// Whether a row that is not hollow holds that character.
bool uses(const Rows& rows, char typed);

/// Whether blanks are written with a character. If not, a space or an empty cell stands for one.
bool spellsBlanks(const Rows& rows, const Alphabet& alphabet);

/// Puts each cell in the place that its column has among `columns`, with empty cells between.
void spread(Rows& rows, const std::vector<int>& columns);

/// The columns of text in which any row has a cell, in order.
std::vector<int> usedColumns(const Rows& rows);

/// Names the first character of a row that is no cell, if there is one.
std::optional<Error> findStray(const Row& row, const Alphabet& alphabet, const Game& game);

/// An entry that covers the rows.
Entry entryFor(Result<PuzzlePtr> puzzle, std::span<const Row> rows, const Alphabet& alphabet,
               const Game& game);

/// The puzzle of rows that hold no stray.
Entry parseGrid(std::span<const Row> rows, const Alphabet& alphabet, const Game& game);

}  // namespace runut::importing
