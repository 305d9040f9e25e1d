#include "puzzles/sudoku/reasoning/explain.hpp"

#include "puzzles/sudoku/rules.hpp"

namespace runut::sudoku {
namespace {

struct Wording {
  Text look;
  Text why;
};

/// "r3c5": an argument names too many cells to spell each out.
Text shortName(int cell) { return say("r{0}c{1}", "b{0}k{1}", rowOf(cell) + 1, colOf(cell) + 1); }

Text cellList(Cells cells) {
  std::vector<Text> names;
  for (const int cell : cells) names.push_back(shortName(cell));
  return listOf(names);
}

Text unitList(unsigned units) {
  constexpr unsigned kRows = 0x1ff;
  if (!std::has_single_bit(units)) {
    if ((units & ~kRows) == 0) return say("rows {0}", "baris {0}", digitList(units));
    if ((units & kRows) == 0) return say("columns {0}", "kolom {0}", digitList(units >> kFirstColumn));
  }
  std::vector<Text> names;
  for (const int unit : Bits{units}) names.push_back(unitName(unit));
  return listOf(names);
}

Text holds(Candidate candidate) {
  return say("{0} is {1}", "{0} berisi {1}", shortName(candidate.cell), candidate.digit);
}

Text lacks(Candidate candidate) {
  return say("{0} is not {1}", "{0} bukan {1}", shortName(candidate.cell), candidate.digit);
}

Text crossingOut(const std::vector<Candidate>& removed) {
  std::array<Cells, 10> byDigit{};
  for (const Candidate candidate : removed) byDigit[candidate.digit].add(candidate.cell);
  std::vector<Text> parts;
  for (int digit = 1; digit <= 9; ++digit) {
    const Cells cells = byDigit[digit];
    if (!cells.any()) continue;
    DigitSet alike = 0;
    for (int other = digit; other <= 9; ++other) {
      if (byDigit[other] != cells) continue;
      alike |= digitBit(other);
      byDigit[other] = {};
    }
    parts.push_back(say("{0} in {1}", "{0} di {1}", digitList(alike), cellList(cells)));
  }
  return say("So cross out {0}.", "Jadi coret {0}.", join(parts, "; "));
}

Wording wordHiddenSingle(const Deduction& step) {
  const Text unit = unitList(step.units);
  const Text cell = cellName(kSudokuGrid, step.placed.cell);
  if (!step.otherCells.any()) {
    return {say("Only one cell of {0} is still blank.", "Tinggal satu sel yang kosong di {0}.", unit),
            say("The only digit missing from {0} is {1}, so it goes in {2}.",
                "Satu-satunya angka yang belum ada di {0} adalah {1}, jadi tempatnya di {2}.", unit,
                step.placed.digit, cell)};
  }
  return {say("Where can {0} go in {1}?", "Di mana {0} bisa ditaruh di {1}?", step.placed.digit, unit),
          say("There must be one {0} in {1}, and it is ruled out of every blank there but one: {2}.",
              "Harus ada satu {0} di {1}, dan tinggal satu sel kosong yang bisa menampungnya: {2}.",
              step.placed.digit, unit, cell)};
}

Wording wordNakedSingle(const Deduction& step) {
  const Text cell = cellName(kSudokuGrid, step.placed.cell);
  return {say("Which digits can still go in {0}?", "Angka apa yang masih bisa ditaruh di {0}?", cell),
          say("Every other digit is ruled out of {0}, so it must be {1}.",
              "Semua angka lain sudah gugur di {0}, jadi isinya pasti {1}.", cell, step.placed.digit)};
}

Text lookAtDigit(const Deduction& step) {
  return say("Look at where {0} can go in {1}.", "Perhatikan di mana {0} bisa ditaruh di {1}.",
             digitList(step.digits), unitList(step.units));
}

Wording wordLocked(const Deduction& step) {
  return {
      lookAtDigit(step),
      say("In {0}, {1} can only go in {2}. Those cells all lie in {3}, so no other cell there can be {1}.",
          "Di {0}, {1} hanya bisa di {2}. Semua sel itu ada di {3}, sehingga sel lain di sana bukan {1}.",
          unitList(step.units), digitList(step.digits), cellList(step.cells), unitList(step.otherUnits))};
}

Wording wordNakedSubset(const Deduction& step) {
  return {
      say("Find {0} cells in {1} that have only {0} candidates between them.",
          "Cari {0} sel di {1} yang bersama-sama hanya punya {0} kandidat.", sizeOf(step.digits),
          unitList(step.units)),
      say("Between them, {0} can only hold {1}. They use those digits up, leaving none for the rest of {2}.",
          "Sel {0} hanya bisa berisi {1}. Angka-angka itu habis di sana, tak tersisa untuk sel lain di {2}.",
          cellList(step.cells), digitList(step.digits), unitList(step.units))};
}

Wording wordHiddenSubset(const Deduction& step) {
  return {
      say("Find {0} digits that fit in only {0} cells of {1}.",
          "Cari {0} angka yang hanya muat di {0} sel di {1}.", sizeOf(step.digits), unitList(step.units)),
      say("In {0}, the digits {1} fit only in {2}. They fill those cells, leaving no room for others.",
          "Di {0}, angka {1} hanya muat di {2}. Sel-sel itu terisi olehnya, tanpa tempat untuk angka lain.",
          unitList(step.units), digitList(step.digits), cellList(step.cells))};
}

Wording wordFish(const Deduction& step) {
  return {lookAtDigit(step), say("In {0}, {1} can only go in {2}. That is {3} of them in {3} lines, so {2} "
                                 "have no {1} to spare for any other cell.",
                                 "Di {0}, {1} hanya bisa di {2}. Ada {3} buah untuk {3} garis, sehingga di "
                                 "{2} tidak tersisa {1} untuk sel lain.",
                                 unitList(step.units), digitList(step.digits), unitList(step.otherUnits),
                                 std::popcount(step.units))};
}

/// What is true if the start of a strong link is not.
Text otherEnd(const Link& link) {
  return link.from.cell == link.to.cell ? say("it is {0}", "isinya {0}", link.to.digit) : holds(link.to);
}

Text followChain(const std::vector<Link>& links) {
  std::vector<Text> parts = {
      say("If {0}, {1}.", "Jika {0}, maka {1}.", lacks(links[0].from), otherEnd(links[0]))};
  for (std::size_t i = 2; i < links.size(); i += 2) {
    parts.push_back(
        say("Then {0}, so {1}.", "Lalu {0}, sehingga {1}.", lacks(links[i].from), otherEnd(links[i])));
  }
  return say("{0} Either way, {1} or {2}.", "{0} Bagaimanapun, {1} atau {2}.", join(parts),
             holds(links.front().from), holds(links.back().to));
}

Wording wordTwoStrings(const Deduction& step) {
  return {lookAtDigit(step), say("{0} has just two places in each of {1}. {2}",
                                 "{0} hanya punya dua tempat di masing-masing {1}. {2}",
                                 digitList(step.digits), unitList(step.units), followChain(step.links))};
}

Wording wordPivotWing(const Deduction& step, const Candidates& candidates) {
  const int pivot = step.cells.first();
  const int common = lowestDigit(step.digits);
  std::vector<Text> cases;
  for (const Link& link : step.links) {
    cases.push_back(say("If it is {0}, then {1}.", "Jika isinya {0}, maka {1}.", link.from.digit,
                        holds({link.to.cell, common})));
  }
  const Cells holders = (step.cells | step.otherCells) & candidates.of(common);
  return {say("Try each candidate of {0}, and see what it does to {1}.",
              "Coba tiap kandidat di {0}, dan lihat akibatnya pada {1}.", shortName(pivot),
              cellList(step.otherCells)),
          say("Only {0} are left for {1}. {2} In every case, one of {3} is {4}.",
              "Hanya {0} yang tersisa untuk {1}. {2} Apa pun isinya, salah satu dari {3} berisi {4}.",
              digitList(candidates.in(pivot)), shortName(pivot), join(cases), cellList(holders), common)};
}

Wording wordWWing(const Deduction& step) {
  const int bridge = step.links[0].to.digit;
  return {say("{0} have the same two candidates. Look at how {1} joins them.",
              "{0} punya dua kandidat yang sama. Perhatikan bagaimana {1} menghubungkannya.",
              cellList(step.cells), unitList(step.units)),
          say("{0} have only {1} left. If both were {2}, there would be no place for {2} in {3}, so one of "
              "them is {4}.",
              "Di {0} tinggal {1}. Jika keduanya {2}, tidak ada tempat untuk {2} di {3}, sehingga salah "
              "satunya {4}.",
              cellList(step.cells), digitList(step.digits), bridge, unitList(step.units),
              step.links[0].from.digit)};
}

Text wayOutOfRectangle(const Deduction& step) {
  const Text roof = cellList(step.otherCells);
  const int removed = step.removed[0].digit;
  if (step.otherCells.size() == 1) {
    return say("Only {0} can hold something else.", "Hanya {0} yang bisa berisi angka lain.", roof);
  }
  if (step.units == 0) {
    return say("To avoid that, one of {0} must be {1}.",
               "Agar itu tidak terjadi, salah satu dari {0} harus {1}.", roof, removed);
  }
  return say("One of {0} is the {1} of {2}, so the other must not be {3}.",
             "Salah satu dari {0} adalah {1} milik {2}, sehingga yang lain tidak boleh {3}.", roof,
             step.links[0].from.digit, unitList(step.units), removed);
}

Wording wordRectangle(const Deduction& step) {
  return {say("Look for a rectangle whose corners could all be {0}.",
              "Cari persegi panjang yang semua sudutnya bisa berisi {0}.", digitList(step.digits)),
          say("If {0} held only {1}, the two digits could be swapped, but this puzzle has one solution. {2}",
              "Jika {0} hanya berisi {1}, kedua angka itu bisa ditukar, padahal solusinya hanya satu. {2}",
              cellList(step.cells | step.otherCells), digitList(step.digits), wayOutOfRectangle(step))};
}

Wording wordBug(const Deduction& step) {
  return {
      say("Every blank but one has just two candidates.",
          "Semua sel kosong, kecuali satu, punya tepat dua kandidat."),
      say("Without the {0} in {1}, every cell would have two candidates and every digit two places in each "
          "row, column and box. Such a grid has no solution or several, but this puzzle has one. So {2}.",
          "Tanpa {0} di {1}, tiap sel punya dua kandidat dan tiap angka punya dua tempat di tiap baris, "
          "kolom, dan kotak. Papan seperti itu tidak bersolusi tunggal, padahal teka-teki ini iya. Jadi {2}.",
          step.placed.digit, shortName(step.placed.cell), holds(step.placed))};
}

Wording wordColouring(const Deduction& step) {
  const Text digit = digitList(step.digits);
  const Text outcome =
      step.cells.has(step.removed[0].cell)
          ? say("Two cells of the first set see each other, so it is the second.",
                "Dua sel di kelompok pertama saling melihat, sehingga yang benar kelompok kedua.")
          : say("A cell that sees both sets cannot be {0}.",
                "Sel yang melihat kedua kelompok tidak mungkin {0}.", digit);
  return {
      say("Where {0} has just two places in a row, column or box, give them opposite colours.",
          "Bila {0} hanya punya dua tempat di suatu baris, kolom, atau kotak, beri keduanya warna berbeda.",
          digit),
      say("Following the pairs of places for {0} gives two sets: either {1} are all {0}, or {2} are. {3}",
          "Menelusuri pasangan tempat untuk {0} memberi dua kelompok: {1} semuanya {0}, atau {2} semuanya "
          "{0}. {3}",
          digit, cellList(step.cells), cellList(step.otherCells), outcome)};
}

Wording wordChain(const Deduction& step) {
  return {say("Suppose that {0}, and follow what that forces.", "Andaikan {0}, lalu ikuti akibatnya.",
              lacks(step.links[0].from)),
          followChain(step.links)};
}

Text lookAtSupposition(const Deduction& step) {
  return say("Suppose that {0}, and look for a contradiction.", "Andaikan {0}, lalu cari kontradiksinya.",
             holds(step.removed[0]));
}

Wording wordForcingChain(const Deduction& step) {
  std::vector<Text> singles;
  singles.reserve(step.links.size());
  for (const Link& link : step.links) {
    singles.push_back(link.unit < 0 ? holds(link.to)
                                    : say("{0} (its last place in {1})", "{0} (tempat terakhirnya di {1})",
                                          holds(link.to), unitName(link.unit)));
  }
  const Text end = step.otherCells.any()
                       ? say("no digit for {0}", "angka untuk {0}", cellList(step.otherCells))
                       : say("no place for {0} in {1}", "tempat untuk {0} di {1}", digitList(step.digits),
                             unitList(step.otherUnits));
  return {lookAtSupposition(step), say("Suppose that {0}. It follows that {1}. That leaves {2}.",
                                       "Andaikan {0}. Maka {1}. Akibatnya tidak ada lagi {2}.",
                                       holds(step.removed[0]), listOf(singles), end)};
}

Wording wordTrial(const Deduction& step) {
  return {lookAtSupposition(step),
          say("No single chain makes progress here. Suppose that {0}: a search of every case that follows "
              "ends in "
              "a contradiction each time.",
              "Tidak ada satu rantai pun yang membantu di sini. Andaikan {0}: semua kemungkinan lanjutannya "
              "berakhir dengan kontradiksi.",
              holds(step.removed[0]))};
}

Wording wordStep(const Deduction& step, const Candidates& candidates) {
  switch (step.technique) {
    case Technique::HiddenSingle: return wordHiddenSingle(step);
    case Technique::NakedSingle: return wordNakedSingle(step);
    case Technique::Pointing:
    case Technique::Claiming: return wordLocked(step);
    case Technique::NakedPair:
    case Technique::NakedTriple:
    case Technique::NakedQuad: return wordNakedSubset(step);
    case Technique::HiddenPair:
    case Technique::HiddenTriple:
    case Technique::HiddenQuad: return wordHiddenSubset(step);
    case Technique::XWing:
    case Technique::Swordfish:
    case Technique::Jellyfish: return wordFish(step);
    case Technique::Skyscraper:
    case Technique::Kite: return wordTwoStrings(step);
    case Technique::XyWing:
    case Technique::XyzWing: return wordPivotWing(step, candidates);
    case Technique::WWing: return wordWWing(step);
    case Technique::UniqueRectangle: return wordRectangle(step);
    case Technique::BugPlusOne: return wordBug(step);
    case Technique::Colouring: return wordColouring(step);
    case Technique::XChain:
    case Technique::XyChain:
    case Technique::AlternatingChain: return wordChain(step);
    case Technique::ForcingChain: return wordForcingChain(step);
    case Technique::Trial: break;
  }
  return wordTrial(step);
}

}  // namespace

Hint explain(const Deduction& step, const Digits& digits, const Candidates& candidates) {
  Wording wording = wordStep(step, candidates);
  Hint hint;
  hint.technique = techniqueKey(step.technique);
  hint.name = techniqueName(step.technique);
  hint.look = std::move(wording.look);
  hint.why = step.removed.empty() ? std::move(wording.why) : join({wording.why, crossingOut(step.removed)});
  hint.marks = marksFor(step, digits, candidates);
  return hint;
}

}  // namespace runut::sudoku
