// Moves as text. A move is edits joined by '_'; an edit is a letter and its cells, as in "l3.17_d20-22".
// Cells count from 0 in reading order. In play the letters are l (lamp), d (dot) and e (erase). In the editor
// they are f (floor), w (wall) and "n2," (a number), and "s8x6" changes the size.
#pragma once

#include "puzzles/akari/board.hpp"

namespace runut::akari {

/// Adds to a move the edit that puts this on the cells, if there are any.
void addEdit(std::string& move, Spot spot, const std::vector<int>& cells);
/// The same in the editor, for kFloor, kWall or a digit.
void addEdit(std::string& move, char content, const std::vector<int>& cells);
std::string resizeMove(Grid size);

/// The move that turns one board into another; empty if they are the same.
std::string moveBetween(const Spots& from, const Spots& to);
std::string moveBetween(const Diagram& from, const Diagram& to);

Result<Spots> afterMove(const Diagram& diagram, Spots spots, std::string_view move);
Result<Diagram> afterMove(Diagram diagram, std::string_view move);

}  // namespace runut::akari
