#include "ui/boards/knight/scene_view.hpp"
#include "ui/boards/knight/tour_view.hpp"

namespace runut::knight {
namespace {

class KnightViews final : public Views {
public:
  std::unique_ptr<BoardView> play(const Position& position) const override {
    auto view = inPlay(position).isWalk() ? makeWalkView() : makePuzzleView();
    view->cursor = std::max(Pen().knight(inPlay(position).board()), 0);
    return view;
  }

  std::vector<Preference> preferences() const override {
    return {{"counts", say("Count the onward moves in a free tour", "Hitung langkah lanjutan pada tur bebas"),
             false},
            {"arrows", say("Draw a free tour as arrows", "Gambar tur bebas sebagai panah"), false},
            {"outlook", say("Check after every move", "Periksa setiap langkah"), false}};
  }

  std::vector<Text> controls() const override {
    return {say("Choose a marked square, or drag the knight. In a free tour, choose an earlier square to go "
                "back to it. In a "
                "puzzle, choose any number to go on from it, and again to count down; − and + take up any "
                "other number.",
                "Pilih petak bertanda, atau seret kuda. Pada tur bebas, pilih petak sebelumnya untuk kembali "
                "ke sana. Pada "
                "teka-teki, pilih angka mana saja untuk melanjutkannya, dan sekali lagi untuk menghitung "
                "mundur; − dan + "
                "mengambil angka lain."),
            say("Arrows move, Space goes round the legal jumps, Enter chooses, and Backspace takes back. In "
                "a free tour, C shows "
                "counts and A arrows. In a puzzle, type a number to take it up; D turns round.",
                "Panah memindahkan kursor, Spasi mengitari lompatan yang sah, Enter memilih, dan Backspace "
                "menghapus. Pada tur "
                "bebas, C menampilkan hitungan dan A panah. Pada teka-teki, ketik angka untuk mengambilnya; "
                "D membalik arah.")};
  }

  Rect sceneArea(const Scene& scene) const override { return boardArea(scene.grid()); }
  void drawScene(Canvas& canvas, const Scene& scene, const Step* last, const Look& look) const override {
    drawSearch(canvas, static_cast<const KnightScene&>(scene), last, look);
  }
};

}  // namespace

const Views& views() {
  static const KnightViews instance;
  return instance;
}

}  // namespace runut::knight
