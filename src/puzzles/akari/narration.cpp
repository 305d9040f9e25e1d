#include "puzzles/akari/scene.hpp"
#include "puzzles/akari/wording.hpp"

namespace runut::akari {
namespace {

Text deductionSentence(const Diagram& diagram, const Step& step) {
  const Text where = cellName(diagram.grid, step.cell);
  const auto cause = static_cast<Cause>(step.value / 4);
  switch (cause) {
    case Cause::Full:
      return say("No lamp at {0}: the {1} beside it is full.",
                 "Tak ada lampu di {0}: angka {1} di sebelahnya terpenuhi.", where,
                 diagram.number(step.extra));
    case Cause::Forced:
      return say("A lamp at {0}: the {1} beside it has no cell to spare.",
                 "Lampu di {0}: angka {1} di sebelahnya tak punya sel sisa.", where,
                 diagram.number(step.extra));
    case Cause::OnlyLight:
      return say("A lamp at {0}: nothing else can light {1}.",
                 "Lampu di {0}: tak ada lagi yang bisa menerangi {1}.", where,
                 step.extra == step.cell ? say("it", "sel itu") : cellName(diagram.grid, step.extra));
    case Cause::Learnt:
      if (static_cast<Spot>(step.value % 4) == Spot::Lamp) {
        return say("A lamp at {0}: leaving it empty has been ruled out.",
                   "Lampu di {0}: mengosongkannya sudah dicoret.", where);
      }
      return say("No lamp at {0}: that has been ruled out.",
                 "Tak ada lampu di {0}: pilihan itu sudah dicoret.", where);
    default:
      return say("A lamp at {0}, from the region's solution.", "Lampu di {0}, dari solusi wilayah ini.",
                 where);
  }
}

Text stageName(Stage stage) {
  switch (stage) {
    case Stage::Walls: return say("Drawing walls", "Menggambar dinding");
    case Stage::Lamps: return say("Placing lamps", "Menaruh lampu");
    case Stage::Numbers: return say("Counting lamps", "Menghitung lampu");
    case Stage::Mending: return say("Mending", "Memperbaiki");
    case Stage::Thinning: break;
  }
  return say("Erasing numbers", "Menghapus angka");
}

Text stageSentence(Stage stage) {
  switch (stage) {
    case Stage::Walls:
      return say("Stamp small shapes of wall, each with its mirror images.",
                 "Cap bentuk-bentuk kecil dinding beserta cerminannya.");
    case Stage::Lamps:
      return say("Light the board at random: this will be the solution.",
                 "Terangi papan secara acak: inilah calon solusinya.");
    case Stage::Numbers:
      return say("Write on every wall how many lamps it has.", "Tulis jumlah lampu di setiap dinding.");
    case Stage::Mending:
      return say("Logic gets stuck even with every number, so change the board there.",
                 "Logika buntu walau semua angka ada, jadi papan diubah di sana.");
    case Stage::Thinning: break;
  }
  return say("Logic solves it. Now erase the numbers that it can do without.",
             "Logika dapat menyelesaikannya. Kini hapus angka yang tak diperlukan.");
}

}  // namespace

Text AkariScene::narrate(const Step& step) const {
  if (eventOf(step) < Event::Follows) return narrateTextbook(step);
  return eventOf(step) < Event::AttemptBegins ? narrateFast(step) : narrateGenerator(step);
}

Text AkariScene::narrateTextbook(const Step& step) const {
  const Text where = cellName(grid(), step.cell);
  const Text blamed = cellName(grid(), step.extra);
  switch (eventOf(step)) {
    case Event::PhaseBegins:
      if (step.value == 0)
        return say("Phase 0: try the cells that are still dark.", "Fase 0: coba sel yang masih gelap.");
      return say("Phase {0}: try the cells beside each {0}.", "Fase {0}: coba sel di sebelah tiap angka {0}.",
                 step.value);
    case Event::LampPlaced: return say("Place lamp {0} at {1}.", "Taruh lampu ke-{0} di {1}.", depth_, where);
    case Event::RefusedLit:
      return say("Refuse {0}: the lamp at {1} lights it.", "Tolak {0}: sudah disinari lampu di {1}.", where,
                 blamed);
    case Event::RefusedZero:
      return say("Refuse {0}: it is next to a 0.", "Tolak {0}: bersebelahan dengan angka 0.", where);
    case Event::RefusedFull:
      return say("Refuse {0}: the {1} beside it is full.",
                 "Tolak {0}: angka {1} di sebelahnya sudah terpenuhi.", where, diagram_.number(step.extra));
    case Event::RefusedDotted:
      return say("Refuse {0}: it has your dot.", "Tolak {0}: ada titik Anda di sana.", where);
    case Event::LeftDark:
      return say("Dead end, with {0} left dark: take back lamp {1}.",
                 "Buntu, {0} masih gelap: ambil kembali lampu ke-{1}.", blamed, depth_ + 1);
    case Event::LeftShort:
      return say("Dead end, with the {0} at {1} short of lamps: take back lamp {2}.",
                 "Buntu, angka {0} di {1} kekurangan lampu: ambil kembali lampu ke-{2}.",
                 diagram_.number(step.extra), blamed, depth_ + 1);
    case Event::Exhausted:
      return say("Dead end, with no lamp to take back: there is no solution.",
                 "Buntu, dan tak ada lampu untuk diambil: tidak ada solusi.");
    default:
      return say("Every cell is lit, and every number is met.",
                 "Semua sel terang, dan semua angka terpenuhi.");
  }
}

Text AkariScene::narrateFast(const Step& step) const {
  const Text where = cellName(grid(), step.cell);
  switch (eventOf(step)) {
    case Event::Follows: return deductionSentence(diagram_, step);
    case Event::Guessed:
      if (static_cast<Spot>(step.value) == Spot::Lamp) {
        return say("Nothing more follows, so guess a lamp at {0}.",
                   "Tak ada lagi yang pasti, jadi tebak ada lampu di {0}.", where);
      }
      return say("Nothing more follows, so guess that {0} is empty.",
                 "Tak ada lagi yang pasti, jadi tebak {0} kosong.", where);
    case Event::Conflict:
      return say("Dead end: {0}.", "Buntu: {0}.",
                 conflictClause(diagram_, {static_cast<Cause>(step.value), step.cell}));
    case Event::Crowded:
      return say("Dead end: {0} parallel lines each need a lamp, and there is room for fewer.",
                 "Buntu: {0} jalur sejajar masing-masing perlu lampu, tetapi tempatnya kurang.", step.value);
    case Event::JumpedBack:
      if (step.value > 0) {
        return say("Take back the guess at {0}, on the way to where the dead end began.",
                   "Batalkan tebakan di {0}, menuju awal jalan buntu itu.", where);
      }
      return say("Take back the guess at {0}, and remember what led to the dead end.",
                 "Batalkan tebakan di {0}, dan ingat penyebab jalan buntu itu.", where);
    case Event::SeeksAnother:
      return say("Take back the guess at {0}, to look for a second solution.",
                 "Batalkan tebakan di {0} untuk mencari solusi kedua.", where);
    case Event::StartsOver:
      return say("Take back the guess at {0}, to start afresh with what has been learnt.",
                 "Batalkan tebakan di {0} untuk mulai lagi dengan bekal yang sudah dipelajari.", where);
    case Event::RegionBegins:
      return say("Search the dark region from {0} on its own: no other affects it.",
                 "Telusuri wilayah gelap mulai {0} secara terpisah: wilayah lain tak memengaruhinya.", where);
    case Event::RegionSolved:
      if (step.value == 1)
        return say("The region is lit, and its numbers are met.",
                   "Wilayah ini terang, dan angkanya terpenuhi.");
      return say("The region has a second solution.", "Wilayah ini punya solusi kedua.");
    default:
      return say("The region is searched: keep its first solution.",
                 "Wilayah ini selesai ditelusuri: pakai solusi pertamanya.");
  }
}

Text AkariScene::narrateGenerator(const Step& step) const {
  const Text where = cellName(grid(), step.cell);
  switch (eventOf(step)) {
    case Event::AttemptBegins:
      return say("Attempt {0} starts from an empty board.", "Percobaan ke-{0} dimulai dari papan kosong.",
                 step.value);
    case Event::StageBegins: return stageSentence(static_cast<Stage>(step.value));
    case Event::CellDrawn:
      if (!diagram_.numbered(step.cell)) return say("Put a wall at {0}.", "Taruh dinding di {0}.", where);
      return say("The wall at {0} has {1} {1|lamp|lamps} beside it.",
                 "Dinding di {0} bersebelahan dengan {1} lampu.", where, diagram_.number(step.cell));
    case Event::LampDrawn:
      if (spots_[step.cell] == Spot::Lamp) return say("Put a lamp at {0}.", "Taruh lampu di {0}.", where);
      return say("Take the lamp from {0}.", "Ambil lampu dari {0}.", where);
    case Event::Mended:
      return say("Keep a change around {0}: it leaves {1} {1|cell|cells} undecided.",
                 "Pakai perubahan di sekitar {0}: tersisa {1} sel yang belum pasti.", where, step.value);
    case Event::NotMended:
      return say("A lamp at {0} would leave more cells undecided.",
                 "Lampu di {0} akan menambah sel yang belum pasti.", where);
    case Event::NumberErased:
      return say("Erase the {0} at {1}: logic still solves the board.",
                 "Hapus angka {0} di {1}: logika masih cukup.", step.value, where);
    case Event::NumberNeeded:
      return say("Keep the {0} at {1}: logic gets stuck without it.",
                 "Pertahankan angka {0} di {1}: tanpanya logika buntu.", step.value, where);
    case Event::WrongLevel:
      return say("This board does not fit the level: start again.",
                 "Papan ini tak sesuai tingkatnya: mulai lagi.");
    default:
      return say("The puzzle has one solution, and fits its level.",
                 "Teka-teki ini punya satu solusi dan sesuai tingkatnya.");
  }
}

Text AkariScene::phase() const {
  switch (eventOf(heading_)) {
    case Event::PhaseBegins: return say("Phase {0}", "Fase {0}", heading_.value);
    case Event::RegionBegins:
      return say("Region {0} of {1}", "Wilayah {0} dari {1}", heading_.value, heading_.extra);
    case Event::StageBegins: return stageName(static_cast<Stage>(heading_.value));
    default: return {};
  }
}

}  // namespace runut::akari
