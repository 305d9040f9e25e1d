#include "ui/boards/sudoku/board_view.hpp"
#include "ui/boards/sudoku/scene_view.hpp"

namespace runut::sudoku {
namespace {

class SudokuViews final : public Views {
public:
  std::unique_ptr<BoardView> play(const Position&) const override { return makePlayView(); }
  std::unique_ptr<BoardView> edit(const Position&) const override { return makeEditView(); }

  std::vector<Preference> preferences() const override {
    return {{"peers", say("Shade the row, column and box", "Arsir baris, kolom, dan kotak"), true},
            {"equal", say("Light up equal digits", "Sorot angka yang sama"), true},
            {"conflicts", say("Show clashes", "Tampilkan bentrokan"), true},
            {"tidy", say("Tidy marks as I write", "Rapikan catatan saat menulis"), true},
            {"outlook", say("Check after every move", "Periksa setiap langkah"), false}};
  }

  std::vector<Text> controls() const override {
    return {
        say("Choose a cell, or drag over several, then a digit; or turn on Digit first and tap the cells. "
            "The same "
            "digit again takes it out. Corner marks are free notes. Centre marks say all that a cell may "
            "still be, "
            "and hints build on them. In a hint, r3c5 is row 3, column 5.",
            "Pilih sel, atau seret di atas beberapa sel, lalu pilih angka; atau nyalakan Angka dulu lalu "
            "ketuk "
            "selnya. Angka yang sama sekali lagi menghapusnya. Catatan sudut bebas dipakai. Catatan tengah "
            "memuat "
            "semua kemungkinan isi sel, dan dipakai oleh petunjuk. Dalam petunjuk, b3k5 berarti baris 3, "
            "kolom 5."),
        say("Arrows move, and with Shift select. 1 to 9 write, with Shift in the corner; Backspace erases. "
            "Z, X and C, "
            "or Space, choose digit, corner or centre. D is Digit first, where Enter writes; M selects "
            "several, F "
            "fills the marks and T tidies them.",
            "Panah memindahkan kursor, dan dengan Shift memilih. 1 sampai 9 menulis, dengan Shift di sudut; "
            "Backspace menghapus. Z, X, dan C, atau Spasi, memilih angka, sudut, atau tengah. D untuk Angka "
            "dulu, "
            "lalu Enter menulis; M memilih beberapa sel, F mengisi catatan, dan T merapikannya.")};
  }

  void drawScene(Canvas& canvas, const Scene& scene, const Step* last, const Look& look) const override {
    drawSearch(canvas, static_cast<const SudokuScene&>(scene), last, look);
  }
};

}  // namespace

const Views& views() {
  static const SudokuViews instance;
  return instance;
}

}  // namespace runut::sudoku
