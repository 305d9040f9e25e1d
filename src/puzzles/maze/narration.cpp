// MazeScene's words.
#include "puzzles/maze/arguments.hpp"
#include "puzzles/maze/scene.hpp"

namespace runut::maze {
namespace {

Text narrateStage(Stage stage) {
  switch (stage) {
    case Stage::Carving:
      return say("Carve a maze, starting with every wall standing.",
                 "Ukir labirin, mulai dengan semua dinding berdiri.");
    case Stage::Routing:
      return say("The stack is empty, so the maze is whole. Now find its route.",
                 "Tumpukan kosong, jadi labirin selesai. Sekarang cari rutenya.");
    case Stage::Counting:
      return say("Count the route's cells by row and by column.", "Hitung sel rute per baris dan per kolom.");
    case Stage::Falling:
      return say("Remove the walls, and leave only the counts.", "Buang dinding, dan sisakan angkanya saja.");
    case Stage::Checking:
      return say("Does any other path fit these counts?", "Adakah jalur lain yang cocok dengan angka ini?");
    case Stage::Winding:
      return say("Bend the route until it winds through every row and column.",
                 "Tekuk rute sampai berkelok melalui tiap baris dan kolom.");
    case Stage::Mending:
      return say("Solve the board by reasoning, and mend it where that gets stuck.",
                 "Selesaikan papan dengan nalar, dan perbaiki di tempat yang macet.");
    case Stage::Pruning:
      return say("Try the board without each clue in turn.",
                 "Coba papan tanpa tiap petunjuk secara bergiliran.");
    case Stage::Levelling:
      return say("This route does not give the level wanted, so try others.",
                 "Rute ini tidak memberi tingkat yang diminta, jadi coba rute lain.");
    case Stage::Sparing:
      return say("Look for a nearby route that needs fewer clues.",
                 "Cari rute serupa yang perlu lebih sedikit petunjuk.");
    case Stage::Done: return say("Hide the route: the puzzle is ready.", "Sembunyikan rute: teka-teki siap.");
    case Stage::Walking:
    case Stage::Reasoning:
      return say("First deduce all that needs no guess.",
                 "Pertama, simpulkan semua yang tidak perlu tebakan.");
    case Stage::Searching:
      return say("Nothing more follows, so search by guessing.",
                 "Tidak ada lagi yang pasti, jadi cari dengan menebak.");
    case Stage::Fitting: break;
  }
  return say("The search is long, so try bending a whole path towards the counts.",
             "Pencarian ini panjang, jadi coba tekuk jalur utuh mendekati angkanya.");
}

Text obstacleText(Obstacle obstacle, Site cell) {
  switch (obstacle) {
    case Obstacle::Wall: return say("a wall is in the way", "ada dinding yang menghalangi");
    case Obstacle::Visited: return say("the path has been there", "jalur sudah melewatinya");
    case Obstacle::Closed: return say("it is off the path", "sel itu tidak boleh dilewati");
    case Obstacle::Drawn:
      return say("the drawn path goes another way", "jalur yang digambar menuju arah lain");
    case Obstacle::RowFull:
    case Obstacle::ColumnFull:
      return say("{0} already has its count", "angka {0} sudah terpenuhi",
                 lineName(obstacle == Obstacle::RowFull ? rowLine(cell) : colLine(cell)));
    case Obstacle::Unfinished: break;
  }
  return say("it is Finish, and a count or a clue is not met",
             "itu Akhir, padahal ada angka atau petunjuk yang belum terpenuhi");
}

Text reasonText(const Board& board, Fact fact) {
  const Text source = readsCount(fact.rule) ? lineName(fact.source) : placeName(board, fact.source);
  switch (fact.rule) {
    case Rule::OnlyWay: return say("No other way is open at {0}", "Tidak ada arah lain di {0}", source);
    case Rule::CountMet: return say("The count of {0} is met", "Angka {0} sudah terpenuhi", source);
    case Rule::CountNeeded:
      return say("The count of {0} needs every open cell", "Angka {0} memerlukan semua sel terbuka", source);
    case Rule::DeadEnd: return say("A dead end has no way out", "Jalan buntu tidak punya jalan keluar");
    case Rule::NoLoop: return say("A loop is not allowed", "Putaran tidak diperbolehkan");
    case Rule::TooSoon:
      return say("It is too soon to join the ends", "Terlalu dini untuk menyambung kedua ujung");
    case Rule::LineFit:
      return say("Nothing else fits the count of {0}", "Tidak ada cara lain yang sesuai angka {0}", source);
    case Rule::Pocket: return say("A pocket has no second door", "Kantong tidak punya pintu kedua");
    case Rule::Bottleneck: return say("There is no way round", "Tidak ada jalan memutar");
    case Rule::Crossings:
      return say("Nothing else fits the count and the crossings of {0}",
                 "Tidak ada cara lain yang sesuai angka dan lintasan {0}", source);
    default: return say("The opposite soon breaks a rule", "Kebalikannya segera melanggar aturan");
  }
}

Text clueText(Claim clue) {
  const Text where = siteName(clue.site);
  if (!isCell(clue.site)) return say("a wall {0}", "dinding {0}", where);
  return clue.state == State::On ? say("a ring at {0}", "cincin di {0}", where)
                                 : say("a block at {0}", "balok di {0}", where);
}

Text narrateReroute(Stage stage, int cells) {
  switch (stage) {
    case Stage::Checking:
      return say("This other path has the same counts.", "Jalur lain ini punya angka yang sama.");
    case Stage::Mending:
      return say("Re-route so that reasoning gets further, and count again.",
                 "Ubah rute agar nalar dapat maju, lalu hitung ulang.");
    case Stage::Sparing:
      return say("This route needs fewer clues.", "Rute ini perlu lebih sedikit petunjuk.");
    case Stage::Levelling:
      return say("This route gives the level wanted.", "Rute ini memberi tingkat yang diminta.");
    default:
      return say("After some bends, the path has {0} cells.", "Setelah ditekuk, jalur ini punya {0} sel.",
                 cells);
  }
}

}  // namespace

Text MazeScene::narrate(const Step& step) const {
  const Text place = placeName(board_, step.value);
  switch (eventOf(step)) {
    case Event::Begin: break;
    case Event::Carve:
      if (step.extra == kNoSite)
        return say("Push a random cell on the stack: {0}.", "Masukkan sel acak ke tumpukan: {0}.", place);
      return say("Knock through to {0} and push it: the stack holds {1}.",
                 "Jebol dinding ke {0} dan masukkan: tumpukan berisi {1}.", place, stack_.size());
    case Event::Retreat:
      return say("No new cell lies beside {0}, so pop it: the stack holds {1}.",
                 "Tidak ada sel baru di sebelah {0}, jadi keluarkan: tumpukan berisi {1}.", place,
                 stack_.size());
    case Event::SetEnds:
      return say("Start is at {0}, and Finish at {1}.", "Awal ada di {0}, dan Akhir di {1}.",
                 siteName(step.value), siteName(step.extra));
    case Event::Walk: return say("Step to {0}.", "Melangkah ke {0}.", place);
    case Event::Blocked:
      return say("Refuse {0}: {1}.", "Tolak {0}: {1}.", siteName(step.value),
                 obstacleText(static_cast<Obstacle>(step.extra), step.value));
    case Event::WalkBack:
      return say("No way is left from {0}, so step back.", "Tidak ada arah tersisa dari {0}, jadi mundur.",
                 place);
    case Event::Count:
      return say("That makes {0} in {1}, and {2} in {3}.", "Kini ada {0} di {1}, dan {2} di {3}.",
                 board_.counts[rowLine(step.value)], lineName(rowLine(step.value)),
                 board_.counts[colLine(step.value)], lineName(colLine(step.value)));
    case Event::DropWalls:
      return say("The walls of {0} fall away.", "Dinding {0} runtuh.", lineName(step.value));
    case Event::Sketch:
      return say("Try another way near {0}.", "Coba jalan lain di dekat {0}.", cellName(grid(), step.cell));
    case Event::Reroute: return narrateReroute(stage_, step.value);
    case Event::Settle:
      if (cellsWith(kDoubtful) == 0)
        return say("Reasoning now settles every cell.", "Nalar kini memastikan semua sel.");
      return say("Reasoning leaves {0} shaded {0|cell|cells} in doubt.",
                 "Nalar menyisakan {0} sel berarsir yang belum pasti.", cellsWith(kDoubtful));
    case Event::AddClue:
      return say("Re-routing is not enough, so add {0}.", "Mengubah rute tidak cukup, jadi tambahkan {0}.",
                 clueText({step.value, static_cast<State>(step.extra)}));
    case Event::DropClue:
      return say("Drop a clue that can be spared ({0}).", "Buang petunjuk yang tidak perlu ({0}).", place);
    case Event::KeepClue:
      return say("Reasoning gets stuck without this clue ({0}), so keep it.",
                 "Nalar macet tanpa petunjuk ini ({0}), jadi pertahankan.", place);
    case Event::Learn:
      return say("{0}, so {1}.", "{0}, jadi {1}.", reasonText(board_, factOf(step)),
                 claimText({step.value, factOf(step).state}));
    case Event::Suppose:
      return say("Suppose {0}.", "Andaikan {0}.", claimText({step.value, factOf(step).state}));
    case Event::Fail:
      return say("A rule is broken: {0}.", "Ada aturan yang dilanggar: {0}.", conflictText(conflictOf(step)));
    case Event::Retract:
      return say("Take back the last guess ({0}), and all that followed.",
                 "Batalkan tebakan terakhir ({0}), beserta semua akibatnya.", place);
    case Event::Found:
      if (generating())
        return say("That is the maze's only route: {0} cells.", "Itulah satu-satunya rute labirin: {0} sel.",
                   stack_.size());
      return say("The path meets every count: solution {0}.", "Jalur memenuhi semua angka: solusi ke-{0}.",
                 step.value);
  }
  return narrateStage(static_cast<Stage>(step.value));
}

Text MazeScene::phase() const {
  switch (stage_) {
    case Stage::Carving: return say("Carving", "Mengukir");
    case Stage::Routing: return say("Finding the route", "Mencari rute");
    case Stage::Counting: return say("Counting", "Menghitung");
    case Stage::Falling: return say("Removing walls", "Membuang dinding");
    case Stage::Checking: return say("Checking", "Memeriksa");
    case Stage::Winding: return say("Winding", "Menekuk");
    case Stage::Mending:
    case Stage::Levelling: return say("Mending", "Memperbaiki");
    case Stage::Pruning:
    case Stage::Sparing: return say("Sparing clues", "Menghemat petunjuk");
    case Stage::Done: return say("Ready", "Siap");
    case Stage::Reasoning: return say("Reasoning", "Menalar");
    case Stage::Searching: return say("Searching", "Mencari");
    case Stage::Fitting: return say("Bending", "Menekuk");
    case Stage::Walking: break;
  }
  return {};
}

}  // namespace runut::maze
