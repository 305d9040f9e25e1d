// A game's own buttons: its modes, its keypad and its actions.
#pragma once

#include "ui/boards/view.hpp"
#include "ui/kit/ui.hpp"

namespace runut {

/// The keypad takes `keypadRows` rows.
void layOutTools(Ui& ui, Column& column, const std::vector<Tool>& tools, int keypadRows, const Ui::Pick& use);

}  // namespace runut
