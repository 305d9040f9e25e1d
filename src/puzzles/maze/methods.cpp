// The names and the pseudocode of the methods. Step::line counts these lines.
#include "puzzles/maze/searches.hpp"

namespace runut::maze {

std::vector<Method> solverMethods() {
  return {
      {"textbook",
       say("Textbook", "Buku teks"),
       say("Extends the path from Start one cell at a time, and steps back when no way is left.",
           "Memperpanjang jalur dari Awal sel demi sel, dan mundur bila tak ada arah tersisa."),
       {say("stand on Start", "berdiri di Awal"),
        say("for each way: up, right, down, left", "untuk tiap arah: atas, kanan, bawah, kiri"),
        say("  if closed or visited: refuse it", "  jika tertutup atau sudah dilewati: tolak"),
        say("  if its row or column is full: refuse", "  jika baris atau kolomnya penuh: tolak"),
        say("  if Finish comes too soon: refuse", "  jika Akhir terlalu dini: tolak"),
        say("  else step there, and go on from it", "  jika tidak, melangkah dan lanjutkan"),
        say("    on Finish: solved", "    di Akhir: selesai"),
        say("if no way is left: step back", "jika arah habis: mundur")}},
      {"fast",
       say("Fast", "Cepat"),
       say("Deduces all that it can, anywhere on the board, and guesses only when nothing more follows.",
           "Menyimpulkan sebanyak mungkin di seluruh papan, dan hanya menebak bila tak ada lagi yang pasti."),
       {say("deduce all that follows", "simpulkan semua yang pasti"),
        say("on a broken rule: go back", "jika aturan dilanggar: mundur"),
        say("if the path is whole: a solution", "jika jalur utuh: satu solusi"),
        say("take a place in the tightest lines", "ambil tempat di lajur yang paling ketat"),
        say("  suppose it is on; solve the rest", "  andaikan dilewati; selesaikan sisanya"),
        say("  suppose it is off; solve the rest", "  andaikan tidak; selesaikan sisanya"),
        say("now and then, in a long search:", "sesekali, dalam pencarian yang panjang:"),
        say("  bend a whole path towards the counts", "  tekuk jalur utuh mendekati angkanya")}}};
}

std::vector<Method> generatorMethods() {
  Method textbook = {
      "textbook",
      say("Textbook", "Buku teks"),
      say("Carves a maze, counts its route and removes the walls, which often leaves several solutions.",
          "Mengukir labirin, menghitung rutenya, lalu membuang dinding, sehingga solusinya sering lebih dari "
          "satu."),
      {say("push a random cell on the stack", "masukkan sel acak ke tumpukan"),
       say("  carve to a new neighbour; push it", "  ukir ke tetangga baru; masukkan"),
       say("  if it has none: pop", "  jika tidak ada: keluarkan"),
       say("walk the maze from Start to Finish", "susuri labirin dari Awal ke Akhir"),
       say("  at a dead end: step back", "  di jalan buntu: mundur"),
       say("count the route by row and column", "hitung rute per baris dan kolom"),
       say("remove the walls", "buang dinding")}};
  Method graded = {
      "fast", say("Graded", "Bertingkat"),
      say("Starts as the textbook does, then mends the board until reasoning finds its only solution.",
          "Mulai seperti buku teks, lalu memperbaiki papan sampai nalar menemukan satu-satunya solusi."),
      textbook.pseudocode};
  textbook.pseudocode.push_back(say("look for a second solution", "cari solusi kedua"));
  graded.pseudocode.push_back(say("bend the route until it winds", "tekuk rute sampai berkelok"));
  graded.pseudocode.push_back(
      say("while stuck: re-route, or add a clue", "selama macet: ubah rute atau beri petunjuk"));
  graded.pseudocode.push_back(say("drop the clues that can be spared", "buang petunjuk yang tidak perlu"));
  return {textbook, graded};
}

}  // namespace runut::maze
