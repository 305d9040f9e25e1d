// SudokuScene's words.
#include "puzzles/sudoku/scene.hpp"

namespace runut::sudoku {
namespace {

Text spokenCell(int cell) {
  return say("row {0}, column {1}", "baris {0}, kolom {1}", rowOf(cell) + 1, colOf(cell) + 1);
}

Text spokenUnit(int unit) {
  if (unit < 9) return say("row {0}", "baris {0}", unit + 1);
  if (unit < 18) return say("column {0}", "kolom {0}", unit - 8);
  return say("box {0}", "kotak {0}", unit - 17);
}

Text spokenCandidates(int candidates) {
  std::vector<Text> digits;
  for (int digit = 1; digit <= 9; ++digit) {
    if ((candidates >> (digit - 1) & 1) != 0) digits.push_back(verbatim(std::to_string(digit)));
  }
  return listOf(digits);
}

Text spokenErasure(const Step& step) {
  if (step.extra < 0) return spokenCell(step.cell);
  return say("{0} and the cell opposite", "{0} dan sel di seberangnya", spokenCell(step.cell));
}

Text narratePutBack(const Step& step) {
  const Text cells = spokenErasure(step);
  switch (static_cast<Regret>(step.value)) {
    case Regret::SeveralSolutions:
      return say("That allows a second solution, so put back {0}.",
                 "Itu memunculkan solusi kedua, jadi kembalikan {0}.", cells);
    case Regret::TooHard:
      return say("That makes it too hard, so put back {0}.",
                 "Itu membuatnya terlalu sulit, jadi kembalikan {0}.", cells);
    case Regret::TryOthers: break;
  }
  return say("Put back {0}, to try erasing others.", "Kembalikan {0}, untuk mencoba menghapus yang lain.",
             cells);
}

Text narrateGrade(const Step& step) {
  const Text wanted = levelName(static_cast<Level>(step.extra));
  if (step.value < 0)
    return say("This is too hard for the level {0}.", "Ini terlalu sulit untuk tingkat {0}.", wanted);
  if (step.value == step.extra) {
    return say("Solved by reasoning, its level is {0}, as wanted.",
               "Diselesaikan dengan nalar, tingkatnya {0}, sesuai permintaan.", wanted);
  }
  return say("Solved by reasoning, its level is {0}, not {1}.",
             "Diselesaikan dengan nalar, tingkatnya {0}, bukan {1}.",
             levelName(static_cast<Level>(step.value)), wanted);
}

Text narrateStage(Stage stage) {
  switch (stage) {
    case Stage::Solving: return say("Solve the puzzle.", "Selesaikan teka-tekinya.");
    case Stage::Filling:
      return say("Fill the empty grid with random digits that fit.",
                 "Isi papan kosong dengan angka acak yang cocok.");
    case Stage::Refilling:
      return say("The jumps keep landing in the same dead end, so start again.",
                 "Lompatan terus berakhir di jalan buntu yang sama, jadi mulai lagi.");
    case Stage::Retrying:
      return say("This grid gave no puzzle of the level, so fill a new one.",
                 "Papan ini tidak menghasilkan tingkat yang diminta, jadi isi papan baru.");
    case Stage::Erasing:
      return say("Now erase digits to make the puzzle.", "Sekarang hapus angka untuk membuat teka-tekinya.");
    case Stage::Checking: return say("Look for a second solution.", "Cari solusi kedua.");
    case Stage::Grading:
      return say("Find out which techniques it needs.", "Cari tahu teknik apa yang diperlukan.");
    case Stage::Unique:
      return say("The puzzle has exactly one solution.", "Teka-teki ini punya tepat satu solusi.");
    case Stage::Several: break;
  }
  return say("Erasing has left several solutions: two of them differ in the marked cells.",
             "Penghapusan menyisakan beberapa solusi: dua di antaranya berbeda di sel yang ditandai.");
}

}  // namespace

Text SudokuScene::narrate(const Step& step) const {
  const Text cell = spokenCell(step.cell);
  const int digit = step.value;
  switch (whyOf(step)) {
    case Why::Fits:
      return say("{0} fits in {1}, so write it.", "{0} cocok di {1}, jadi tuliskan.", digit, cell);
    case Why::Guess:
      return say("Nothing is forced, and {0} has only {1} left: guess {2}.",
                 "Tidak ada yang pasti, dan di {0} tinggal {1}: tebak {2}.", cell,
                 spokenCandidates(step.extra), digit);
    case Why::Clashes:
      return say("{0} cannot go in {1}: {2} already has one.", "{0} tidak bisa di {1}: sudah ada di {2}.",
                 digit, cell, spokenUnit(unit()));
    case Why::NoDigit:
      return say("No digit is left for {0}, so take back the {1} in {2}.",
                 "Tidak ada angka tersisa untuk {0}, jadi hapus {1} di {2}.", spokenCell(step.extra), digit,
                 cell);
    case Why::NoPlace:
      return say("{0} has no place left in {1}, so take back the {2} in {3}.",
                 "{0} tidak punya tempat lagi di {1}, jadi hapus {2} di {3}.", step.extra % 10,
                 spokenUnit(unit()), digit, cell);
    case Why::LockedOut:
      return say("Crossing out locked candidates ends in a contradiction, so take back the {0} in {1}.",
                 "Mencoret kandidat terkunci berujung kontradiksi, jadi hapus {0} di {1}.", digit, cell);
    case Why::Exhausted:
      return say("Every guess after the {0} in {1} has been tried, so take it back.",
                 "Semua tebakan setelah {0} di {1} sudah dicoba, jadi hapus lagi.", digit, cell);
    case Why::LookForMore:
      return say("Take back the {0} in {1}, to look for another solution.",
                 "Hapus {0} di {1}, untuk mencari solusi lain.", digit, cell);
    case Why::JumpBack:
      return say("No digit fitted, so jump back {0} {0|cell|cells}, clearing {1}.",
                 "Tidak ada angka yang cocok, jadi mundur {0} sel dan kosongkan {1}.", step.extra, cell);
    case Why::OnlyDigit:
      return say("{0} is the only digit left for {1}.", "{0} satu-satunya angka tersisa untuk {1}.", digit,
                 cell);
    case Why::OnlyPlace:
      return say("{0} has one place left in {1}: {2}.", "{0} tinggal punya satu tempat di {1}: {2}.", digit,
                 spokenUnit(unit()), cell);
    case Why::Locked:
      return say("With locked candidates crossed out, {0} must be {1}.",
                 "Setelah kandidat terkunci dicoret, {0} pasti {1}.", cell, digit);
    case Why::Fill: return say("Write {0} in {1}.", "Tulis {0} di {1}.", digit, cell);
    case Why::Erase:
      return say("Erase {0}, which leaves {1} givens.", "Hapus {0}, sehingga tersisa {1} angka.",
                 spokenErasure(step), givenCount());
    case Why::PutBack: return narratePutBack(step);
    case Why::Grade: return narrateGrade(step);
    case Why::Differs:
      return say("One solution has {0} in {1}, and another has {2}.",
                 "Satu solusi berisi {0} di {1}, dan solusi lain berisi {2}.", digit, cell, step.extra);
    case Why::Solved:
      if (step.value > 1)
        return say("The grid is full again: solution {0}.", "Papan penuh lagi: solusi ke-{0}.", step.value);
      return say("The grid is full: this is a solution.", "Papan sudah penuh: ini sebuah solusi.");
    case Why::Filled:
      return say("The grid is full, and breaks no rule.", "Papan sudah penuh, tanpa melanggar aturan.");
    case Why::Begin: break;
  }
  return narrateStage(static_cast<Stage>(step.value));
}

Text SudokuScene::phase() const {
  switch (stage_) {
    case Stage::Solving: break;
    case Stage::Filling:
    case Stage::Refilling:
    case Stage::Retrying: return say("Filling", "Mengisi");
    case Stage::Erasing: return say("Erasing", "Menghapus");
    case Stage::Checking: return say("Checking", "Memeriksa");
    case Stage::Grading: return say("Grading", "Menilai");
    case Stage::Unique: return say("One solution", "Satu solusi");
    case Stage::Several: return say("Several solutions", "Beberapa solusi");
  }
  return {};
}

}  // namespace runut::sudoku
