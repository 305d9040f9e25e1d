// What KnightScene says of each step.
#include "puzzles/knight/explain.hpp"
#include "puzzles/knight/scene.hpp"

namespace runut::knight {

Text KnightScene::narrate(const Step& step) const {
  switch (step.kind) {
    case StepKind::Refuse:
    case StepKind::Backtrack: return narrateSetback(step);
    case StepKind::Phase:
    case StepKind::Restart: return narratePhase(step);
    case StepKind::Solution:
      if (whyOf(step) == Why::Thinning) {
        return say("Reasoning at the chosen level restores every number: the puzzle is ready.",
                   "Penalaran pada tingkat yang dipilih memulihkan semua angka: teka-teki siap.");
      }
      return board_.closed()
                 ? say("Every square is visited, and the start is a move away: a closed tour.",
                       "Semua petak terkunjungi, dan awalnya tinggal selangkah: tur tertutup.")
                 : say("Every square is visited once: a tour.", "Tiap petak dikunjungi sekali: sebuah tur.");
    default: return narrateChange(step);
  }
}

Text KnightScene::narrateChange(const Step& step) const {
  const auto sayOfSquare = [&](const char* english, const char* indonesian) {
    return say(english, indonesian, label(step), step.value, step.extra);
  };
  const auto sayOfLink = [&](const char* english, const char* indonesian) {
    return say(english, indonesian, label(step), squareName(grid(), step.value));
  };
  switch (whyOf(step)) {
    case Why::FirstFree:
      return sayOfSquare("{0} is free: jump there and write {1}.",
                         "{0} kosong: lompat ke sana dan tulis {1}.");
    case Why::FewestExits:
      return sayOfSquare(
          "Jump to {0} for {1}: of the squares left to try, it has the fewest ways on ({2}).",
          "Lompat ke {0} untuk {1}: dari petak yang belum dicoba, lanjutannya paling sedikit ({2}).");
    case Why::Guess:
      return sayOfSquare("Nothing is forced, so try {1} on {0}, one of {2} squares.",
                         "Tidak ada yang pasti, jadi coba {1} di {0}, satu dari {2} petak.");
    case Why::Forced:
      return join({techniqueName(static_cast<Technique>(step.extra)),
                   sayOfSquare("{1} must be on {0}.", "{1} pasti di {0}.")},
                  ": ");
    case Why::Start: return sayOfSquare("Start on {0}.", "Mulai di {0}.");
    case Why::Copied:
      return sayOfSquare("Copy the known path on to {0}.", "Salin jalur yang sudah dikenal ke {0}.");
    case Why::Followed:
      return sayOfSquare("Follow the links: {0} is {1}.", "Ikuti sambungan: {0} bernomor {1}.");
    case Why::Given:
      return sayOfSquare("{0} holds the given {1}: jump there.",
                         "{0} berisi angka awal {1}: lompat ke sana.");
    case Why::Join:
      if (step.value == kNoCell)
        return sayOfSquare("Open a loop by ending the tour on {0}.",
                           "Buka putaran dengan mengakhiri tur di {0}.");
      return sayOfLink("Join two parts by insisting on the link {0}–{1}.",
                       "Gabungkan dua bagian dengan mewajibkan sambungan {0}–{1}.");
    case Why::Link: return sayOfLink("Link {0} to {1}.", "Sambungkan {0} ke {1}.");
    case Why::Unlink: return sayOfLink("Drop the link {0}–{1}.", "Lepas sambungan {0}–{1}.");
    case Why::Splice:
      return sayOfLink("Cut the tour at {0}–{1}, to let the block in.",
                       "Potong tur di {0}–{1} agar blok dapat disisipkan.");
    case Why::Keep:
      return say("The block is covered: keep its path.", "Blok sudah terliputi: simpan jalurnya.");
    case Why::Block: return sayOfSquare("Block {0}.", "Halangi {0}.");
    default:
      return sayOfSquare("Erase {1} from {0}: it can be worked out.",
                         "Hapus {1} dari {0}: angka itu dapat dinalar.");
  }
}

Text KnightScene::narrateSetback(const Step& step) const {
  const Why why = whyOf(step);
  const std::string square = label(step);
  if (why == Why::Needed) {
    return say("Keep {1} on {0}: the puzzle needs it at this level.",
               "Biarkan {1} di {0}: teka-teki memerlukannya pada tingkat ini.", square, step.value);
  }
  if (why == Why::Join) {
    return say("No tour has that link at {0}: rule it out.",
               "Tidak ada tur dengan sambungan itu di {0}: coret.", square);
  }
  Text cause;
  switch (why) {
    case Why::Visited:
      cause =
          say("it was visited at jump {0}", "sudah dikunjungi pada lompatan {0}", board_.numberAt(step.cell));
      break;
    case Why::Reserved:
      cause = board_.numberAt(step.cell) == kEmpty
                  ? say("{0} is given elsewhere", "{0} sudah ditetapkan di petak lain", step.value)
                  : say("it is kept for {0}", "petak itu untuk {0}", board_.numberAt(step.cell));
      break;
    case Why::Strands:
    case Why::DeadEnd:
    case Why::NoSquare:
      cause = say("after it, {0}", "sesudahnya, {0}", flawText(grid(), {why, step.extra}));
      break;
    case Why::NoEnd:
      cause = say("no square would be left to end on", "tidak akan tersisa petak untuk mengakhiri tur");
      break;
    case Why::NotClosed:
      cause = say("the start is not a move away", "awal tur tidak berjarak selangkah");
      break;
    default:
      cause = say("no move from it is left to try", "tidak ada lagi langkah yang dapat dicoba dari sana");
  }
  return step.kind == StepKind::Refuse ? say("Not {0}: {1}.", "Bukan {0}: {1}.", square, cause)
                                       : say("Back from {0}: {1}.", "Mundur dari {0}: {1}.", square, cause);
}

Text KnightScene::narratePhase(const Step& step) const {
  switch (whyOf(step)) {
    case Why::Warnsdorff:
      return say("Always jump to the square with the fewest ways on.",
                 "Selalu lompat ke petak dengan lanjutan paling sedikit.");
    case Why::Loops:
      if (step.value != 0) {
        return say("Too many links have failed: take them back, and try the hardest first.",
                   "Terlalu banyak sambungan gagal: batalkan, lalu coba yang tersulit dahulu.");
      }
      return say(
          "The rule has stalled. Give every square two links instead, and join the loops that they make.",
          "Aturan itu macet. Beri tiap petak dua sambungan, lalu gabungkan putaran yang terbentuk.");
    case Why::Piece:
      return say("Find a path through the {0} block at {1}.", "Cari jalur melalui blok {0} di {1}.",
                 sizeName({step.value, step.extra}), label(step));
    case Why::Numbering:
      return say("All blocks are joined. Number the squares from the start.",
                 "Semua blok tersambung. Nomori petak dari awal.");
    case Why::Stirred:
      return say("This is taking long: start again, and guess in another order.",
                 "Ini terlalu lama: mulai lagi dengan urutan tebakan lain.");
    case Why::Layout: return say("Begin with an empty board.", "Mulai dengan papan kosong.");
    case Why::Thinning:
      return say("The tour is found. Now erase numbers.", "Tur ditemukan. Sekarang hapus angka-angkanya.");
    default: return say("Make a fresh attempt.", "Coba dari awal.");
  }
}

Text KnightScene::phase() const {
  if (!phase_) return {};
  switch (*phase_) {
    case Why::Loops: return say("Joining loops", "Menggabungkan putaran");
    case Why::Piece: return say("Touring blocks", "Menjelajahi blok");
    case Why::Numbering: return say("Numbering", "Menomori");
    case Why::Stirred: return say("Guessing afresh", "Menebak ulang");
    case Why::Layout: return say("Blocking squares", "Menghalangi petak");
    case Why::Thinning: return say("Erasing numbers", "Menghapus angka");
    default: return say("Warnsdorff's rule", "Aturan Warnsdorff");
  }
}

}  // namespace runut::knight
