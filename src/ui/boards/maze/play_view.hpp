// Playing by pointer and by keyboard.
#pragma once

#include "ui/boards/view.hpp"

namespace runut::maze {

std::unique_ptr<BoardView> makePlayView(const Position& position);

}  // namespace runut::maze
