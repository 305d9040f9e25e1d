// The 81 cells of a Sudoku, in reading order.
#pragma once

#include <array>
#include <cstdint>

namespace runut::sudoku {

/// A digit from 1 to 9 for each cell, or 0 for a blank.
using Digits = std::array<std::uint8_t, 81>;

constexpr int rowOf(int cell) { return cell / 9; }
constexpr int colOf(int cell) { return cell % 9; }
constexpr int boxOf(int cell) { return cell / 27 * 3 + cell % 9 / 3; }

}  // namespace runut::sudoku
