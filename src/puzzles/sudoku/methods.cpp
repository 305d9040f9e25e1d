#include "puzzles/sudoku/methods.hpp"

namespace runut::sudoku {

Method textbookSolverMethod() {
  return {
      "textbook",
      say("Textbook", "Buku teks"),
      say("Tries 1 to 9 in each blank in reading order, and steps back when none fits.",
          "Mencoba 1 sampai 9 di tiap sel kosong secara berurutan, dan mundur bila tak ada yang cocok."),
      {say("take the first blank cell", "ambil sel kosong pertama"),
       say("if there is none: solved", "jika tidak ada: selesai"),
       say("for each digit from 1 to 9", "untuk tiap angka 1 sampai 9"),
       say("  if it clashes: refuse it", "  jika bentrok: tolak"),
       say("  else write it", "  jika tidak, tuliskan"), say("    solve the rest", "    selesaikan sisanya"),
       say("    if that fails: take it back", "    jika gagal: hapus lagi")}};
}

Method fastSolverMethod() {
  return {"fast",
          say("Fast", "Cepat"),
          say("Fills every forced cell, and guesses only where the fewest digits are left.",
              "Mengisi semua sel yang pasti, dan hanya menebak di sel dengan pilihan paling sedikit."),
          {say("fill every single", "isi semua angka tunggal"),
           say("cross out locked candidates; repeat", "coret kandidat terkunci; ulangi"),
           say("on a contradiction: go back", "jika ada kontradiksi: mundur"),
           say("if the grid is full: a solution", "jika papan penuh: satu solusi"),
           say("take a cell with the fewest candidates", "ambil sel dengan kandidat tersedikit"),
           say("  or, if stuck, one where guesses failed", "  atau, jika macet, sel yang sering gagal"),
           say("for each of its candidates", "untuk tiap kandidatnya"),
           say("  guess it, and solve the rest", "  tebak, lalu selesaikan sisanya"),
           say("  take it back", "  hapus lagi")}};
}

Method textbookGeneratorMethod() {
  return {"textbook",
          say("Textbook", "Buku teks"),
          say("Fills the grid at random and erases at random, which often leaves several solutions.",
              "Mengisi papan lalu menghapus secara acak, sehingga solusinya sering lebih dari satu."),
          {say("for each cell in reading order", "untuk tiap sel secara berurutan"),
           say("  pick a random untried digit", "  pilih acak angka yang belum dicoba"),
           say("    if it clashes: pick again", "    jika bentrok: pilih lagi"),
           say("    else write it and go on", "    jika tidak, tuliskan dan lanjut"),
           say("  if none fits: jump back 1 to 5 cells", "  jika buntu: mundur 1 sampai 5 sel"),
           say("  if stuck for too long: start again", "  jika terlalu lama buntu: mulai lagi"),
           say("erase random cells", "hapus sel secara acak"),
           say("look for a second solution", "cari solusi kedua")}};
}

}  // namespace runut::sudoku
