#include "puzzles/pegs/scene.hpp"

#include "puzzles/pegs/position_class.hpp"

namespace runut::pegs {

void PegScene::apply(const Step& step) {
  const auto why = static_cast<Why>(step.reason);
  ++beat_;
  if (step.kind == StepKind::Place || step.kind == StepKind::Backtrack) {
    if (why != Why::Layer) now_.board->jumps()[step.value].flip(now_.pegs);
  } else if (step.kind == StepKind::Restart) {
    phase_ = why;
    now_.pegs = why == Why::Seed ? Holes::only(step.value) : start_;
  } else if (why == Why::Class) {
    phase_ = why;
    finishes_ = possibleFinishes(now_);
  } else if (why >= Why::Show) {
    now_.pegs.words[step.reason - static_cast<int>(Why::Show)] =
        std::uint64_t{static_cast<std::uint32_t>(step.extra)} << 32 | static_cast<std::uint32_t>(step.value);
  }
}

std::string PegScene::label(const Step& step) const {
  if (static_cast<Why>(step.reason) == Why::Layer) return std::to_string(step.extra);
  const std::string name = now_.board->jumpName(step.value);
  return name.size() <= 5 ? name : name.substr(name.find('-'));
}

Text PegScene::phase() const {
  switch (phase_) {
    case Why::Class: return say("Position class", "Kelas posisi");
    case Why::DepthFirst: return say("Depth first", "Pencarian mendalam");
    case Why::Forward: return say("Beam from the start", "Berkas dari awal");
    case Why::Backward: return say("Beam from the finish", "Berkas dari akhir");
    case Why::Replay: return say("The winning line", "Jalur yang menang");
    case Why::Seed: return say("Playing backwards", "Bermain mundur");
    default: return {};
  }
}

std::string PegScene::fingerprint() const {
  std::string state = std::to_string(static_cast<int>(phase_)) + " " + std::to_string(beat_) + " ";
  for (int hole = 0; hole < now_.board->holes(); ++hole) {
    state += "oxfF"[now_.pegs.has(hole) + 2 * finishes_.has(hole)];
  }
  return state;
}

Text PegScene::narrateJump(const Step& step) const {
  const Board& board = *now_.board;
  const Jump& jump = board.jumps()[step.value];
  const std::string from = board.holeName(jump.from);
  const std::string over = board.holeName(jump.over);
  const std::string to = board.holeName(jump.to);
  const std::string name = backward() ? to + "-" + from : from + "-" + to;
  switch (static_cast<Why>(step.reason)) {
    case Why::Jump:
      return say("Jump {0} over {1} into {2}, leaving {3} {3|peg|pegs}.",
                 "Lompatkan {0} melewati {1} ke {2}; tersisa {3} pasak.", from, over, to, now_.pegs.count());
    case Why::Unjump:
      return say("Jump backwards from {0} to {1}, which puts a peg in {2}.",
                 "Lompat mundur dari {0} ke {1}, sehingga {2} terisi pasak.", to, from, over);
    case Why::NoJump:
      return say("Take back {0}: it left {1} pegs and no jump.",
                 "Batalkan {0}: tersisa {1} pasak tanpa lompatan.", name, now_.pegs.count() - 1);
    case Why::WrongHole:
      return say("Take back {0}: the last peg is not in the finish.",
                 "Batalkan {0}: pasak terakhir tidak berada di lubang akhir.", name);
    case Why::Behind:
      return say("Take back {0}: one line in {1} wins, which is too easy for so many pegs.",
                 "Batalkan {0}: satu dari {1} jalur menang, terlalu mudah untuk pasak sebanyak ini.", name,
                 grouped(step.extra));
    case Why::TooHard:
      return say("Take back {0}: only one line in {1} wins, which is too hard.",
                 "Batalkan {0}: hanya satu dari {1} jalur yang menang, terlalu sulit.", name,
                 grouped(step.extra));
    case Why::Pagoda:
      return say(
          "Refuse {0}: under a pagoda function it misses the goal’s weight by {1}, and no jump makes that "
          "up.",
          "Tolak {0}: menurut fungsi pagoda bobotnya meleset {1} dari tujuan, dan tak ada lompatan yang "
          "menutupnya.",
          name, step.extra);
    case Why::Dead:
      return say("Skip {0}: the table holds that position, or a mirror image of it, as dead.",
                 "Lewati {0}: posisi itu, atau cerminannya, sudah tercatat buntu di tabel.", name);
    case Why::Kept:
      return say("{0} is among the most compact results so far.",
                 "{0} termasuk hasil yang paling rapat sejauh ini.", name);
    case Why::Outranked:
      return say("Drop {0}: the beam is full of more compact positions.",
                 "Buang {0}: berkas sudah penuh dengan posisi yang lebih rapat.", name);
    case Why::Repeated:
      return say("Skip {0}: another line has reached that position.",
                 "Lewati {0}: jalur lain sudah mencapai posisi itu.", name);
    default:
      return say("Take back {0}: nothing after it works.", "Batalkan {0}: semua kelanjutannya gagal.", name);
  }
}

Text PegScene::narrate(const Step& step) const {
  if (step.cell != kNoCell) return narrateJump(step);
  switch (static_cast<Why>(step.reason)) {
    case Why::Won:
      return say("One peg is left: the game is won.", "Tersisa satu pasak: permainan dimenangkan.");
    case Why::Class:
      return say("Position class, which no jump changes, leaves {0} {0|hole|holes} for the last peg.",
                 "Kelas posisi, yang tak berubah oleh lompatan, menyisakan {0} lubang bagi pasak terakhir.",
                 step.value);
    case Why::Hopeless:
      return say("A pagoda function shows that the pegs are too light from the start.",
                 "Fungsi pagoda menunjukkan bahwa pasak sudah terlalu ringan sejak awal.");
    case Why::DepthFirst:
      return say("Search depth first, with all that has been learnt so far.",
                 "Cari secara mendalam, dengan semua yang sudah dipelajari.");
    case Why::Forward:
      return say("Start a beam that keeps the best {0} positions after each jump.",
                 "Mulai berkas yang menyimpan {0} posisi terbaik setelah tiap lompatan.",
                 grouped(step.value));
    case Why::Backward:
      return say("Start a beam of {0} positions that plays backwards from the finish.",
                 "Mulai berkas berisi {0} posisi yang bermain mundur dari akhir.", grouped(step.value));
    case Why::Layer:
      return say("The beam goes on with {0} {0|position|positions} of {1} {1|peg|pegs}.",
                 "Berkas berlanjut dengan {0} posisi berisi {1} pasak.", step.value, step.extra);
    case Why::Replay:
      return say("The beam has arrived: follow its line from the start.",
                 "Berkas telah sampai: ikuti jalurnya dari awal.");
    case Why::Seed:
      return say("Start from the end, with one peg in {0}.", "Mulai dari akhir, dengan satu pasak di {0}.",
                 now_.board->holeName(step.value));
    case Why::OnPace:
      return say("One line in {0} wins: on course for the level, so add another peg.",
                 "Satu dari {0} jalur menang: sudah searah dengan tingkatnya, jadi tambah satu pasak lagi.",
                 grouped(step.value));
    case Why::Graded:
      return say("One line in {0} wins, which suits the level.",
                 "Satu dari {0} jalur menang, sesuai dengan tingkatnya.", grouped(step.value));
    default: return say("Take the beam’s next position.", "Ambil posisi berikutnya dari berkas.");
  }
}

}  // namespace runut::pegs
