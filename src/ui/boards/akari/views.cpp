#include "ui/boards/akari/board_view.hpp"
#include "ui/boards/akari/scene_view.hpp"

namespace runut::akari {
namespace {

class AkariViews final : public Views {
public:
  std::unique_ptr<BoardView> play(const Position&) const override { return makePlayView(); }
  std::unique_ptr<BoardView> edit(const Position&) const override { return makeEditView(); }

  std::vector<Preference> preferences() const override {
    return {{"errors", say("Show broken rules", "Tampilkan pelanggaran aturan"), true},
            {"dim", say("Dim numbers that are met", "Redupkan angka yang terpenuhi"), true},
            {"cycle", say("A second tap makes a dot", "Ketukan kedua menjadi titik"), false},
            {"outlook", say("Check after every move", "Periksa setiap langkah"), false}};
  }

  std::vector<Text> controls() const override {
    return {
        say("Tap a cell to place or remove a lamp. A dot means “no lamp”: drag over cells, right-click, or "
            "choose Dot. Tap a met number to dot its other sides. In a hint, r3c5 is row 3, column 5.",
            "Ketuk sel untuk menaruh atau mengambil lampu. Titik berarti “tanpa lampu”: seret di atas sel, "
            "klik "
            "kanan, atau pilih Titik. Ketuk angka yang terpenuhi untuk menitiki sisi lainnya. Dalam "
            "petunjuk, "
            "b3k5 berarti baris 3, kolom 5."),
        say("Arrows move, and with Shift leave dots. Enter places a lamp and Space a dot; M swaps them, and "
            "Backspace erases. In the editor, Space draws a wall, 0 to 4 a number, and Shift with an arrow "
            "changes the size.",
            "Panah memindahkan kursor, dan dengan Shift meninggalkan titik. Enter menaruh lampu dan Spasi "
            "menaruh titik; M menukarnya, dan Backspace menghapus. Di penyunting, Spasi menggambar dinding, "
            "0 "
            "sampai 4 menulis angka, dan Shift dengan panah mengubah ukuran.")};
  }

  void drawScene(Canvas& canvas, const Scene& scene, const Step* last, const Look& look) const override {
    drawSearch(canvas, static_cast<const AkariScene&>(scene), last, look);
  }
};

}  // namespace

const Views& views() {
  static const AkariViews instance;
  return instance;
}

}  // namespace runut::akari
