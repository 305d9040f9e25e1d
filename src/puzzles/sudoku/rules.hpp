// Sudoku's one rule, that no unit holds a digit twice, and the names of the board's parts.
#pragma once

#include <optional>

#include "puzzles/sudoku/cells.hpp"

namespace runut::sudoku {

/// The cells that hold `digit`; with 0, the blanks.
Cells cellsHolding(const Digits& digits, int digit);

/// For each blank, the digits that none of its peers holds. A filled cell has none.
std::array<DigitSet, 81> fittingDigits(const Digits& digits);

/// Every cell whose digit a peer holds too.
Cells clashingCells(const Digits& digits);

/// A sentence that names the first two cells that clash, if any do.
std::optional<Text> firstClash(const Digits& digits);

/// "row 3", "column 5" or "box 2".
Text unitName(int unit);

/// "1, 4 and 7".
Text digitList(DigitSet digits);

}  // namespace runut::sudoku
