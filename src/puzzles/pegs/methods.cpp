#include "puzzles/pegs/methods.hpp"

#include "puzzles/pegs/classic.hpp"
#include "puzzles/pegs/position_class.hpp"
#include "puzzles/pegs/puzzle.hpp"
#include "puzzles/pegs/scene.hpp"
#include "puzzles/pegs/solver.hpp"
#include "puzzles/pegs/textbook.hpp"

namespace runut::pegs {
namespace {

Task<Ending> runSolver(std::string method, Problem problem) {
  Effort effort;  // Whoever watches decides when to stop.
  const Answer answer = co_await solveBy(method, problem, effort);
  Ending ending;
  if (answer.status == Status::Solved) {
    ending.summary = say("Won in {0} {0|jump|jumps}.", "Menang dalam {0} lompatan.", answer.line.size());
  } else {
    ending.summary = whyUnsolved(problem, answer, effort.nodes);
  }
  co_return ending;
}

Task<Ending> runGenerator(Recipe recipe, std::uint64_t seed) {
  const Result<Made> made = co_await playBackwards(recipe, seed);
  Ending ending;
  if (made) {
    ending.summary = say("A puzzle of {0} pegs is ready.", "Teka-teki dengan {0} pasak sudah siap.",
                         made->problem.pegs.count());
    ending.made = *makePuzzle(made->problem);
  } else {
    ending.summary = made.error().message;
  }
  co_return ending;
}

Method textbookMethod() {
  return {"textbook",
          say("Textbook", "Buku teks"),
          say("Tries every jump of every peg in reading order, and takes it back when it leads nowhere.",
              "Mencoba tiap lompatan tiap pasak secara berurutan, dan membatalkannya bila buntu."),
          {say("if one peg is left, in place: won", "jika sisa satu pasak di tempatnya: menang"),
           say("for each peg in reading order", "untuk tiap pasak secara berurutan"),
           say("  for right, left, down and up", "  untuk kanan, kiri, bawah, dan atas"),
           say("    if it can jump: jump", "    jika bisa melompat: lompat"),
           say("      solve the rest", "      selesaikan sisanya"),
           say("      if that fails: take it back", "      jika gagal: batalkan")}};
}

Method memoMethod() {
  return {"memo",
          verbatim("Memo"),
          say("The same search, but it remembers dead positions, however they are turned or mirrored.",
              "Pencarian yang sama, tetapi mengingat posisi buntu beserta putaran dan cerminannya."),
          {say("if one peg is left, in place: won", "jika sisa satu pasak di tempatnya: menang"),
           say("for each jump in reading order", "untuk tiap lompatan secara berurutan"),
           say("  turn the result to its least image", "  putar hasilnya ke bentuk terkecil"),
           say("  if the table holds that: skip it", "  jika ada di tabel: lewati"),
           say("  else jump, and solve the rest", "  jika tidak, lompat dan lanjutkan"),
           say("    if that fails: take it back,", "    jika gagal: batalkan,"),
           say("      and put it in the table", "      lalu catat di tabel")}};
}

Method fastMethod() {
  return {"fast",
          say("Fast", "Cepat"),
          say("Rules positions out by their class and weight, and runs a beam search from both ends.",
              "Menyisihkan posisi menurut kelas dan bobotnya, serta mencari dengan berkas dari kedua ujung."),
          {say("find the finishes that the class allows", "cari lubang akhir yang sesuai kelasnya"),
           say("for a while, search depth first:", "untuk sementara, cari secara mendalam:"),
           say("  refuse what a pagoda finds too light", "  tolak yang terlalu ringan bagi pagoda"),
           say("  skip what the table holds", "  lewati yang ada di tabel"),
           say("  else jump, and solve the rest", "  jika tidak, lompat dan lanjutkan"),
           say("  if that fails: take it back", "  jika gagal: batalkan"),
           say("run a beam forwards, then backwards:", "jalankan berkas maju, lalu mundur:"),
           say("  try each jump of each position", "  coba tiap lompatan di tiap posisi"),
           say("  keep the most compact results", "  simpan hasil yang paling rapat"),
           say("until won, repeat with a wider beam", "hingga menang, ulangi lebih lebar")}};
}

}  // namespace

std::vector<Method> solverMethods() { return {textbookMethod(), memoMethod(), fastMethod()}; }

Method generatorMethod() {
  return {"fast",
          say("Play backwards", "Main mundur"),
          say("Starts from one peg and undoes jumps, until few enough lines of play win.",
              "Mulai dari satu pasak dan melompat mundur, sampai jalur yang menang cukup sedikit."),
          {say("put one peg in a random hole", "taruh satu pasak di lubang acak"),
           say("jump backwards at random, adding a peg", "lompat mundur acak, tambah satu pasak"),
           say("  at a dead end: take it back", "  jika buntu: batalkan"),
           say("  count the lines, and those that win", "  hitung semua jalur dan yang menang"),
           say("  if too many win: take it back", "  jika terlalu banyak menang: batalkan"),
           say("  if too few win: take it back", "  jika terlalu sedikit: batalkan"),
           say("  if short of the level: go on", "  jika belum setingkat: lanjut"),
           say("  else the puzzle is ready", "  jika pas: teka-teki siap")}};
}

Task<Answer> solveBy(std::string_view method, Problem problem, Effort& effort) {
  if (method == "textbook") return solveTextbook(std::move(problem), effort);
  if (method == "memo") return solveMemo(std::move(problem), effort);
  return solveFast(std::move(problem), effort);
}

std::uint64_t defaultBudget(std::string_view method, const Board& board) {
  if (method == "textbook" || method == "memo") return kPlainBudget;
  return alwaysSettled(board) ? kUnlimited : kFastBudget;
}

bool alwaysSettled(const Board& board) {
  return board.holes() <= 24 || classicOf(board) == &classics().front();
}

Text whyUnsolved(const Problem& problem, const Answer& answer, std::uint64_t nodes) {
  if (answer.status == Status::Unknown) {
    return say("Not known: the search was stopped after {0} nodes.",
               "Tidak diketahui: pencarian dihentikan setelah {0} simpul.", grouped(nodes));
  }
  if (answer.proof == Proof::Class) {
    const Classic* classic = classicOf(*problem.board);
    const int vacancy = vacancyOf(problem);
    if (classic != nullptr && vacancy != kNoHole) return obstacleTo(*classic, vacancy, problem.finish);
    return whyWrongClass(problem);
  }
  if (answer.proof == Proof::Pagoda) {
    return say(
        "This cannot be won. The holes can be given weights so that no jump adds weight (a pagoda "
        "function), and the pegs already weigh less than the last one would.",
        "Ini tidak dapat dimenangkan. Lubang dapat diberi bobot sehingga tak ada lompatan yang menambah "
        "bobot (fungsi pagoda), dan semua pasak sudah lebih ringan daripada pasak terakhir nanti.");
  }
  return say("This cannot be won: a complete search finds no way.",
             "Ini tidak dapat dimenangkan: pencarian lengkap tidak menemukan jalan.");
}

Search watchSolver(std::string_view method, const Problem& problem) {
  return {runSolver(std::string(method), problem), std::make_unique<PegScene>(problem)};
}

Search watchBackwardPlay(const Recipe& recipe, std::uint64_t seed) {
  return {runGenerator(recipe, seed), std::make_unique<PegScene>(Problem{recipe.board, Holes()})};
}

}  // namespace runut::pegs
