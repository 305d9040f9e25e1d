#include "play/backup.hpp"
#include "registered_games.hpp"
#include "ui/app/opener.hpp"
#include "ui/boards/registry.hpp"
#include "ui/sheets/sheets.hpp"

namespace runut {
namespace {

void layOutSwitch(Ui& ui, Column& column, Options& options, const std::string& group,
                  const Preference& preference) {
  const bool on = options.get(group).flag(preference.key, preference.initially);
  ui.toggle(column, "setting." + preference.key, preference.label, on,
            [&options, group, key = preference.key, on] { options.set(group, key, on ? "0" : "1"); });
}

void layOutPageChoice(Ui& ui, Column& column, Options& options, const char* key, const Text& name,
                      std::vector<Option> choices) {
  choices.insert(choices.begin(), {"auto", say("Automatic", "Otomatis")});
  ui.heading(column, name);
  ui.segments(column.take(kTouch), key, name, choices, options.get("page").get(key, "auto"),
              [&options, key](const std::string& value) { options.set("page", key, value); });
}

}  // namespace

Sheet settingsSheet(Context& context, const Game* game) {
  return {
      say("Settings", "Pengaturan"), [&context, game](Ui& ui, Column& column) {
        Options& options = context.options;
        for (const Preference& preference :
             game != nullptr ? viewsOf(*game).preferences() : std::vector<Preference>()) {
          layOutSwitch(ui, column, options, "view." + std::string(game->key()), preference);
        }
        layOutSwitch(ui, column, options, "page", {"timer", say("Show the timer", "Tampilkan waktu"), true});
        layOutPageChoice(ui, column, options, "language", say("Language", "Bahasa"),
                         {{"en", verbatim("English")}, {"id", verbatim("Indonesia")}});
        layOutPageChoice(ui, column, options, "theme", say("Appearance", "Tampilan"),
                         {{"light", say("Light", "Terang")}, {"dark", say("Dark", "Gelap")}});
        ui.heading(column, say("Games, statistics and settings", "Permainan, statistik, dan pengaturan"));
        ui.buttons(column.take(kTouch),
                   {{"export", say("Export", "Ekspor"), Icon::Download,
                     [&context] {
                       context.notify(context.host.saveFile("runut-export.json", exportAll(context.vault)));
                     }},
                    {"import", say("Import", "Impor"), Icon::Upload, [&context] { askForPuzzle(context); }}});
        ui.paragraph(
            column,
            say("They are kept on this device alone. Importing adds to what is here. Runut {0}.",
                "Semuanya hanya disimpan di perangkat ini. Impor menambah yang sudah ada. Runut {0}.",
                RUNUT_VERSION),
            ui.muted(13));
      }};
}

}  // namespace runut
