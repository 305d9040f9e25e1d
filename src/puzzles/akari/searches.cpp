#include "puzzles/akari/searches.hpp"

#include "puzzles/akari/generator.hpp"
#include "puzzles/akari/puzzle.hpp"
#include "puzzles/akari/scene.hpp"
#include "puzzles/akari/textbook.hpp"

namespace runut::akari {
namespace {

Text summaryOf(const Answer& answer) {
  const Text nodes = grouped(answer.nodes);
  switch (answer.status) {
    case Status::Solved:
      return say("Solved, after placing {0} {0|lamp|lamps}.", "Selesai, setelah menaruh {0} lampu.", nodes);
    case Status::Unique:
      return say("One solution, and no other, with {0} {0|guess|guesses}.",
                 "Tepat satu solusi, dengan {0} tebakan.", nodes);
    case Status::Multiple:
      return say("Solved, and there are other solutions.", "Selesai, dan masih ada solusi lain.");
    default:
      return say("There is no solution from here. {0}", "Tidak ada solusi dari sini. {0}", answer.reason);
  }
}

Task<Ending> solveForWatch(std::shared_ptr<const Board> board, Spots given, bool textbook) {
  Task<Answer> search =
      textbook ? solveTextbook(*board, given, kUnlimited) : solveFast(*board, given, 2, kUnlimited);
  const Answer answer = co_await std::move(search);
  Ending ending;
  ending.summary = summaryOf(answer);
  co_return ending;
}

Task<Ending> generateForWatch(Grid grid, Level level, std::uint64_t seed) {
  const Design design = co_await generatePuzzle(grid, level, seed);
  Ending ending;
  ending.summary = say("A {0} puzzle with one solution. Level: {1}.",
                       "Teka-teki {0} dengan satu solusi. Tingkat: {1}.", sizeName(grid), levelName(level));
  ending.made = makePuzzle(design.diagram);
  co_return ending;
}

}  // namespace

Method textbookMethod() {
  return {
      "textbook",
      say("Textbook", "Buku teks"),
      say("Places lamps beside the 4s, 3s, 2s and 1s, then on dark cells, and steps back at a dead end.",
          "Menaruh lampu di sebelah angka 4, 3, 2, dan 1, lalu di sel gelap, dan mundur bila buntu."),
      {say("for phase = 4, 3, 2, 1, 0", "untuk fase = 4, 3, 2, 1, 0"),
       say("  for each cell beside that number (0: dark)", "  untuk tiap sel di sisi angkanya (0: gelap)"),
       say("    if lit, or by a full number: refuse it", "    jika terang atau angka penuh: tolak"),
       say("    else place a lamp", "    jika tidak, taruh lampu"),
       say("    if all lit and all numbers met: solved", "    jika terang dan angka pas: selesai"),
       say("past the last cell is a dead end:", "lewat sel terakhir berarti buntu:"),
       say("  take back the last lamp; go on after it", "  ambil lampu terakhir; lanjut sesudahnya"),
       say("  if there is none: no solution", "  jika tak ada: tidak ada solusi")}};
}

Method fastMethod() {
  return {
      "fast",
      say("Fast", "Cepat"),
      say("Deduces all it can, searches each dark region on its own, and learns from its dead ends.",
          "Menyimpulkan semua yang pasti, menelusuri tiap wilayah gelap sendiri-sendiri, dan belajar dari "
          "jalan buntu."),
      {say("set all that the rules force", "isi semua yang dipaksa aturan"),
       say("for each separate dark region", "untuk tiap wilayah gelap yang terpisah"),
       say("  guess a cell", "  tebak satu sel"),
       say("  set all that the rules force", "  isi semua yang dipaksa aturan"),
       say("  if a rule breaks: find the cause", "  jika aturan dilanggar: cari sebabnya"),
       say("    jump back to where it began", "    lompat mundur ke awalnya"),
       say("    rule that cause out from now on", "    coret sebab itu untuk seterusnya"),
       say("  if all is lit: keep it; seek a second", "  jika terang: simpan; cari yang kedua")}};
}

Method generatorMethod() {
  return {"fast",
          say("Graded", "Bertingkat"),
          say("Lights symmetric walls at random, mends what logic cannot solve, and erases spare numbers.",
              "Menerangi papan simetris secara acak, memperbaiki bagian yang buntu, dan menghapus angka "
              "berlebih."),
          {say("draw symmetric walls", "gambar dinding yang simetris"),
           say("light the board at random", "terangi papan secara acak"),
           say("number every wall", "beri angka pada tiap dinding"),
           say("while the level's logic gets stuck", "selama logika tingkat ini buntu"),
           say("  move lamps there, unless that is worse", "  pindahkan lampu, kecuali lebih buruk"),
           say("  after many tries, add a wall there", "  jika terus gagal, tambah dinding"),
           say("for each number, in random order", "untuk tiap angka, secara acak"),
           say("  erase it if logic still solves all", "  hapus jika logika masih cukup"),
           say("if it is too easy: start again", "jika terlalu mudah: mulai lagi")}};
}

Search watchSolver(std::shared_ptr<const Board> board, const Spots& given, std::string_view method) {
  auto scene = std::make_unique<AkariScene>(*board, given);
  return {solveForWatch(std::move(board), given, method == "textbook"), std::move(scene)};
}

Search watchGeneration(Grid grid, Level level, std::uint64_t seed) {
  return {generateForWatch(grid, level, seed), std::make_unique<AkariScene>(Diagram::blank(grid), Spots())};
}

}  // namespace runut::akari
