// A board as an ID and as JSON.
#pragma once

#include "core/json.hpp"
#include "puzzles/maze/board.hpp"

namespace runut::maze {

/// What follows "maze:" in an ID: "WxH:START-FINISH:ROWS:COLUMNS", and ":CLUES" if there are any.
std::string writeId(const Board& board);
Result<Board> readId(std::string_view body);

Json writeJson(const Board& board);
Result<Board> readJson(const Json& puzzle);

/// Cells as a list of [row, column].
Json cellsJson(const Path& cells);

}  // namespace runut::maze
