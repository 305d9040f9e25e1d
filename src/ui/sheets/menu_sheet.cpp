#include "ui/app/opener.hpp"
#include "ui/screens/thumbnail.hpp"
#include "ui/sheets/sheets.hpp"

namespace runut {

Sheet menuSheet(Context& context, const Game& game, std::vector<Button> items) {
  const auto showing = [&context, &game](Sheet (*make)(Context&, const Game&)) {
    return [&context, &game, make] { context.show(make(context, game)); };
  };
  if (game.draft(nullptr)) {
    items.push_back({"editor", say("Make your own", "Buat sendiri"), Icon::Pencil,
                     [&context, &game] { context.go({Link::View::Edit, &game}); }});
  }
  items.insert(items.end(),
               {{"daily", say("Daily puzzle", "Teka-teki harian"), Icon::CalendarDays,
                 [&context, &game] { context.go({Link::View::Daily, &game}); }},
                {"statistics", say("Statistics", "Statistik"), Icon::ChartColumn, showing(statisticsSheet)},
                {"shelf", say("Earlier games", "Permainan lama"), Icon::Grid3x3, showing(shelfSheet)},
                {"open", say("Open a puzzle", "Buka teka-teki"), Icon::FolderOpen,
                 [&context] { askForPuzzle(context); }},
                {"print", say("Print", "Cetak"), Icon::Printer, showing(printSheet)},
                {"rules", say("How to play", "Cara bermain"), Icon::CircleQuestionMark,
                 [&context, &game] { context.show(rulesSheet(game)); }},
                {"settings", say("Settings", "Pengaturan"), Icon::Settings,
                 [&context, &game] { context.show(settingsSheet(context, &game)); }}});
  for (Button& item : items) {
    item.id = "menu." + item.id;
    item.style = Button::Style::Row;
    item.action = [&context, action = item.action] {
      context.closeSheet();
      action();
    };
  }
  return {game.name(), [items](Ui& ui, Column& column) {
            const int across = column.width >= 330 ? 2 : 1;
            Rect row;
            for (int i = 0; i < static_cast<int>(items.size()); ++i) {
              if (i % across == 0) row = column.take(kTouch + 2, 2).inset(-10, 0);
              ui.button(row.column(i % across, across, 0), items[i]);
            }
            column.y += kGap;
          }};
}

Sheet rulesSheet(const Game& game) {
  return {
      say("How to play", "Cara bermain"),
      [&game, example = Thumbnail::of(game, game.example())](Ui& ui, Column& column) {
        layOutRules(ui, column, game, example);
        layOutControls(ui, column, game);
        ui.paragraph(
            column,
            say("Check says whether all is right so far. Hint shows where to look, then why, then makes the "
                "move. Solve finishes the puzzle.",
                "Periksa memberi tahu apakah semuanya masih benar. Petunjuk menunjukkan tempatnya, lalu "
                "alasannya, lalu melangkah. Selesaikan menuntaskan teka-teki."),
            ui.muted(13));
        ui.paragraph(
            column,
            say("In every game: U undoes, R redoes, H hints, N starts a new puzzle, and + and - zoom a "
                "large board. In Watch: Space plays, the arrows step, and B, P and S jump to the next "
                "backtrack, phase and solution.",
                "Di semua permainan: U mengurungkan, R mengulangi, H memberi petunjuk, N memulai teka-teki "
                "baru, serta + dan - mengatur perbesaran papan besar. Di Tonton: Spasi memutar, panah "
                "melangkah, serta B, P, dan S melompat ke runut balik, fase, dan solusi berikutnya."),
            ui.muted(13));
      }};
}

}  // namespace runut
