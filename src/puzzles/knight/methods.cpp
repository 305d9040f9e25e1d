#include "puzzles/knight/methods.hpp"

namespace runut::knight {

Method textbookMethod() {
  return {"textbook",
          say("Textbook", "Buku teks"),
          say("Tries the eight moves in a fixed order, and steps back from each dead end.",
              "Mencoba kedelapan langkah dalam urutan tetap, dan mundur dari tiap jalan buntu."),
          {say("tour(square, k):", "tur(petak, k):"),
           say("  if every square has a number: done", "  jika semua petak bernomor: selesai"),
           say("  for each of the 8 moves, in order", "  untuk tiap 8 langkah, berurutan"),
           say("    if its square is taken: skip it", "    jika petaknya terisi: lewati"),
           say("    write k + 1 there", "    tulis k + 1 di sana"),
           say("    tour(that square, k + 1)", "    tur(petak itu, k + 1)"),
           say("    if that fails: erase k + 1", "    jika gagal: hapus k + 1")}};
}

Method fastMethod() {
  return {
      "fast",
      say("Fast", "Cepat"),
      say("Goes where the fewest moves lead on, never strands a square, and builds large boards from blocks.",
          "Menuju petak dengan lanjutan tersedikit, tidak memutus petak, dan menyusun papan besar dari "
          "blok."),
      {say("if a short proof rules it out: stop", "jika terbukti mustahil: berhenti"),
       say("write each number that is forced", "tulis tiap angka yang sudah pasti"),
       say("cut a large board into blocks; for each", "bagi papan besar jadi blok; tiap blok"),
       say("  if one like it is known: copy its path", "  jika ada yang serupa: salin jalurnya"),
       say("  jump where the fewest moves lead on", "  lompat ke lanjutan tersedikit"),
       say("    unless that strands a square", "    kecuali ada petak yang terputus"),
       say("    at a dead end: step back", "    jika buntu: mundur"),
       say("  if slow: cover with loops, join them", "  jika lambat: buat putaran, gabungkan"),
       say("  splice the block into the tour", "  sisipkan blok ke dalam tur"),
       say("number the squares along the tour", "nomori petak sepanjang tur")}};
}

Method generatorMethod() {
  return {"fast",
          say("Graded", "Bertingkat"),
          say("Finds a tour, then erases each number that reasoning can bring back.",
              "Mencari tur, lalu menghapus tiap angka yang dapat dinalar kembali."),
          {say("block a few squares", "halangi beberapa petak"),
           say("find a tour of the rest", "cari tur pada petak sisanya"),
           say("for each number, in random order", "untuk tiap angka, secara acak"),
           say("  if logic can restore it: erase it", "  jika dapat dinalar kembali: hapus"),
           say("  else keep it as a given", "  jika tidak, jadikan angka awal"),
           say("if the level is wrong: start again", "jika tingkatnya keliru: mulai lagi")}};
}

}  // namespace runut::knight
