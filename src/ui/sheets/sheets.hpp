// The dialogs. Each is made by a function in a file of its own beside this one.
#pragma once

#include "play/import/import.hpp"
#include "ui/app/context.hpp"

namespace runut {

using SettingsUse = std::function<void(const Settings&)>;

Sheet newGameSheet(Context& context, const Game& game, SettingsUse start);
/// A form that is not remembered, for Watch.
Sheet formSheet(Text title, Text confirm, std::function<Form(const Settings&)> formOf, Settings first,
                SettingsUse use);

/// The screen's own items, then those that every screen of a game has.
Sheet menuSheet(Context& context, const Game& game, std::vector<Button> items);
Sheet rulesSheet(const Game& game);
Sheet checkpointSheet(Context& context, const Game& game);
Sheet shelfSheet(Context& context, const Game& game);
Sheet statisticsSheet(Context& context, const Game& game);
Sheet shareSheet(Context& context, Link link);
Sheet printSheet(Context& context, const Game& game);
/// With a game, its own preferences come first.
Sheet settingsSheet(Context& context, const Game* game);
Sheet chooserSheet(Context& context, Imported imported);

}  // namespace runut
