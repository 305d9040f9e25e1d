#include "puzzles/maze/print.hpp"
#include "ui/boards/maze/play_view.hpp"
#include "ui/boards/maze/scene_view.hpp"

namespace runut::maze {
namespace {

class MazeViews final : public Views {
public:
  std::unique_ptr<BoardView> play(const Position& position) const override { return makePlayView(position); }

  std::vector<Preference> preferences() const override {
    return {{"shade",
             say("Dim the rest of a line once it is met", "Redupkan sisa lajur yang sudah terpenuhi"), true},
            {"countdown", say("Count down the cells still needed", "Hitung mundur sel yang masih diperlukan"),
             false},
            {"outlook", say("Check after every move", "Periksa setiap langkah"), false}};
  }

  std::vector<Text> controls() const override {
    return {say("Drag from any cell, or tap cell after cell, to draw; go back to erase. The path must visit "
                "a ring, and cannot pass a wall or a block. Dot, Cross (or the right button) and Wall make "
                "notes. Tap a count to fill in its line.",
                "Seret dari sel mana pun, atau ketuk sel demi sel, untuk menggambar; mundur untuk menghapus. "
                "Jalur harus melewati cincin, dan tidak dapat menembus dinding atau balok. Titik, Silang "
                "(atau tombol kanan), dan Dinding membuat catatan. Ketuk angka untuk mengisi lajurnya."),
            say("Arrows draw while the pen is down; Enter puts it down or lifts it, and Shift+arrow just "
                "moves. Home and End take up the path from Start or Finish. O dots, X crosses, Ctrl+arrow "
                "walls, F fills in, Backspace erases; 1 to 4 choose a tool.",
                "Panah menggambar selama pena turun; Enter menurunkan atau mengangkatnya, dan Shift+panah "
                "hanya berpindah. Home dan End melanjutkan jalur dari Awal atau Akhir. O memberi titik, X "
                "silang, Ctrl+panah dinding, F mengisi, Backspace menghapus; 1 sampai 4 memilih alat.")};
  }

  Rect sceneArea(const Scene& scene) const override { return boardArea(scene.grid()); }
  void drawScene(Canvas& canvas, const Scene& scene, const Step* last, const Look& look) const override {
    drawSearch(canvas, static_cast<const MazeScene&>(scene), last, look);
  }
};

}  // namespace

const Views& views() {
  static const MazeViews instance;
  return instance;
}

}  // namespace runut::maze
