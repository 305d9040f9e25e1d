#include "puzzles/akari/explain.hpp"

#include "puzzles/akari/moves.hpp"
#include "puzzles/akari/wording.hpp"

namespace runut::akari {
namespace {

using Role = Mark::Role;

/// What follows, to end a sentence with: "r1c2 takes a lamp, and r3c4 stays empty".
Text outcome(Grid grid, const std::vector<int>& lamps, const std::vector<int>& dots) {
  const Text placed =
      say("{0} {1|takes a lamp|take lamps}", "{0} berisi lampu", briefNames(grid, lamps), lamps.size());
  const Text dotted =
      say("{0} {1|stays|stay} empty", "{0} tetap kosong", briefNames(grid, dots), dots.size());
  if (lamps.empty() || dots.empty()) return lamps.empty() ? dotted : placed;
  return say("{0}, and {1}", "{0}, dan {1}", placed, dotted);
}

Text numberAt(const Board& board, int cell) {
  return say("{0} at {1}", "{0} di {1}", board.number(cell), briefName(board.grid, cell));
}

Text linkSentence(const Board& board, const Link& link) {
  const Grid grid = board.grid;
  const int source = link.reason.source;
  switch (link.reason.cause) {
    case Cause::Full:
      return say("The {0} is then full, so {1}.", "Angka {0} lalu terpenuhi, jadi {1}.",
                 numberAt(board, source), outcome(grid, {}, link.cells));
    case Cause::Forced:
      return say("The {0} then needs {1|a lamp|lamps} at {2}.", "Angka {0} lalu butuh lampu di {2}.",
                 numberAt(board, source), link.cells.size(), briefNames(grid, link.cells));
    default:
      if (source == link.cells[0]) {
        return say("The cell {0} then needs a lamp of its own.", "Sel {0} lalu butuh lampunya sendiri.",
                   briefName(grid, source));
      }
      return say("Only a lamp at {0} can then light {1}.", "Lalu hanya lampu di {0} yang bisa menerangi {1}.",
                 briefNames(grid, link.cells), briefName(grid, source));
  }
}

Text contradictionArgument(const Board& board, const Deduction& step) {
  const Text tried = briefName(board.grid, step.source);
  std::vector<Text> sentences = {
      step.lamps.empty() ? say("Suppose a lamp at {0}.", "Andaikan ada lampu di {0}.", tried)
                         : say("Suppose no lamp at {0}.", "Andaikan tak ada lampu di {0}.", tried)};
  for (const Link& link : step.chain) sentences.push_back(linkSentence(board, link));
  sentences.push_back(
      say("But now {0}.", "Tetapi kini {0}.", conflictClause(board, step.conflict, briefName)));
  return join(sentences);
}

Text sharedCellsArgument(const Board& board, const Deduction& step) {
  const Text first = briefName(board.grid, step.support[0]);
  const Text second = briefName(board.grid, step.support[1]);
  const Text need = board.white(step.other)
                        ? say("Only {0} or {1} can light {2}.", "Hanya {0} atau {1} yang bisa menerangi {2}.",
                              first, second, briefName(board.grid, step.other))
                        : say("The {2} can spare only one cell, so it needs a lamp at {0} or {1}.",
                              "Angka {2} hanya bisa melepas satu sel, jadi butuh lampu di {0} atau {1}.",
                              first, second, numberAt(board, step.other));
  return say("{0} Both touch the {1}, which has room for just one more lamp.",
             "{0} Keduanya menyentuh angka {1}, yang hanya bisa menerima satu lampu lagi.", need,
             numberAt(board, step.source));
}

Text rivalsArgument(const State& state, const Deduction& step) {
  const Board& board = state.board();
  std::vector<Text> pairs;
  for (std::size_t i = 0; i < step.support.size(); i += 2) {
    pairs.push_back(say("{0} sees {1}", "{0} melihat {1}", briefName(board.grid, step.support[i]),
                        briefName(board.grid, step.support[i + 1])));
  }
  return say(
      "The {0} and the {1} need {2} more lamps from {3} places beside them. But {4}, and such a pair holds "
      "one "
      "lamp at most. That leaves just enough: one in each pair, and one in every other place.",
      "Angka {0} dan {1} butuh {2} lampu lagi dari {3} tempat di sebelahnya. Tetapi {4}, dan pasangan "
      "seperti "
      "itu paling banyak berisi satu lampu. Sisanya pas: satu di tiap pasangan, dan satu di tiap tempat "
      "lain.",
      numberAt(board, step.source), numberAt(board, step.other),
      state.need(step.source) + state.need(step.other), state.room(step.source) + state.room(step.other),
      listOf(pairs));
}

/// All of the explanation but its last sentence.
Text argument(const State& state, const Deduction& step) {
  const Board& board = state.board();
  const Text source =
      board.white(step.source) ? briefName(board.grid, step.source) : numberAt(board, step.source);
  switch (step.technique) {
    case Technique::NumberForced:
      return say("The {0} lacks {1} {1|lamp|lamps}, and has just {1} free {1|cell|cells} beside it.",
                 "Angka {0} kurang {1} lampu, dan hanya ada {1} sel bebas di sebelahnya.", source,
                 step.lamps.size());
    case Technique::NumberFull:
      if (board.number(step.source) == 0) {
        return say("The {0} allows no lamp beside it.", "Angka {0} melarang lampu di sebelahnya.", source);
      }
      return say("The {0} already has all its lamps.", "Angka {0} sudah mendapat semua lampunya.", source);
    case Technique::OnlyLight:
      if (step.lamps[0] == step.source) {
        return say("The cell {0} is dark, and no other free cell can see it.",
                   "Sel {0} masih gelap, dan tak ada sel bebas lain yang melihatnya.", source);
      }
      return say("The cell {0} is dark, and only one free cell can see it.",
                 "Sel {0} masih gelap, dan hanya satu sel bebas yang melihatnya.", source);
    case Technique::Diagonal:
      return say(
          "The {0} can spare only one of its {1} free cells, but a lamp diagonally next to it at {2} "
          "would light two of them.",
          "Angka {0} hanya bisa melepas satu dari {1} sel bebasnya, tetapi lampu di diagonalnya, di {2}, "
          "akan menyinari dua di antaranya.",
          source, step.support.size(), briefNames(board.grid, step.dots, true));
    case Technique::Corner:
      return say("Only {1} can light {0}. A lamp at {2} would shine on both, and leave it dark for good.",
                 "Hanya {1} yang bisa menerangi {0}. Lampu di {2} akan menyinari keduanya, sehingga sel itu "
                 "gelap selamanya.",
                 source, briefNames(board.grid, step.support, true), briefNames(board.grid, step.dots));
    case Technique::SharedCells: return sharedCellsArgument(board, step);
    case Technique::RivalNumbers: return rivalsArgument(state, step);
    case Technique::Contradiction:
    case Technique::LongContradiction: return contradictionArgument(board, step);
    case Technique::Search:
      return say(
          "No single trial settles anything here, but a full search finds no solution without a lamp at {0}.",
          "Tak ada satu percobaan pun yang cukup di sini, tetapi pencarian penuh tak menemukan solusi "
          "tanpa lampu di {0}.",
          source);
    case Technique::Choice: break;
  }
  return say(
      "This puzzle has several solutions, and no step found here tells them apart. One has a lamp at {0}.",
      "Teka-teki ini punya beberapa solusi, dan tidak ditemukan langkah yang pasti. Salah satunya "
      "berisi lampu di {0}.",
      source);
}

Text whereToLook(const Board& board, const Deduction& step) {
  const Text where = cellName(board.grid, step.source);
  if (step.technique >= Technique::Search) return {};
  if (step.technique >= Technique::Contradiction) {
    return say("Try {0} with a lamp and without. One way breaks a rule.",
               "Coba {0} dengan dan tanpa lampu. Salah satunya melanggar aturan.", where);
  }
  if (board.white(step.source))
    return say("What can still light {0}?", "Apa yang masih bisa menerangi {0}?", where);
  if (step.other == kNoCell) {
    return say("Look around the {0} at {1}.", "Perhatikan sekitar angka {0} di {1}.",
               board.number(step.source), where);
  }
  return say("Look at the {0} at {1} together with {2}.", "Perhatikan angka {0} di {1} bersama {2}.",
             board.number(step.source), where, cellName(board.grid, step.other));
}

std::vector<Mark> marksOf(const Board& board, const Deduction& step) {
  std::vector<Mark> marks = {{Role::Area, step.source}};
  const auto sight = [&](int from, int to) {
    if (from != to && board.commonRun(from, to) >= 0) marks.push_back({Role::WeakLink, from, 0, to});
  };
  if (step.other != kNoCell) marks.push_back({Role::Area, step.other});
  for (std::size_t i = 0; i < step.support.size(); ++i) {
    marks.push_back({Role::Reason, step.support[i]});
    if (step.technique == Technique::RivalNumbers && i % 2 == 1) sight(step.support[i - 1], step.support[i]);
    if (step.technique == Technique::Corner) sight(step.support[i], step.source);
    if (levelOf(step.technique) != Level::Medium) continue;
    for (const int dot : step.dots) sight(dot, step.support[i]);
  }
  if (step.technique == Technique::OnlyLight) sight(step.lamps[0], step.source);

  if (step.conflict.source != kNoCell) {
    int order = 1;
    marks.push_back({Role::Other, step.source, static_cast<int>(step.lamps.empty() ? Spot::Lamp : Spot::Dot),
                     kNoCell, order});
    for (const Link& link : step.chain) {
      const Spot spot = link.reason.cause == Cause::Full ? Spot::Dot : Spot::Lamp;
      ++order;
      marks.push_back({Role::Reason, link.reason.source});
      for (const int cell : link.cells)
        marks.push_back({Role::Other, cell, static_cast<int>(spot), kNoCell, order});
    }
    // Not an Error, which the first stage of a hint would give away.
    marks.push_back({Role::Remove, step.conflict.source, kDeadEndMark});
    return marks;
  }
  for (const int cell : step.lamps) marks.push_back({Role::Target, cell});
  for (const int cell : step.dots) marks.push_back({Role::Remove, cell});
  return marks;
}

}  // namespace

const char* techniqueKey(Technique technique) {
  constexpr const char* kKeys[] = {
      "number-forced", "number-full",   "only-light",         "diagonal", "corner", "shared-cells",
      "rival-numbers", "contradiction", "long-contradiction", "search",   "choice"};
  return kKeys[static_cast<int>(technique)];
}

Text techniqueName(Technique technique) {
  switch (technique) {
    case Technique::NumberForced: return say("No cell to spare", "Tak ada sel sisa");
    case Technique::NumberFull: return say("A full number", "Angka terpenuhi");
    case Technique::OnlyLight: return say("The only light", "Satu-satunya cahaya");
    case Technique::Diagonal: return say("Diagonal exclusion", "Larangan diagonal");
    case Technique::Corner: return say("The far corner", "Sudut seberang");
    case Technique::SharedCells: return say("Shared cells", "Sel bersama");
    case Technique::RivalNumbers: return say("Rival numbers", "Angka bersaing");
    case Technique::Contradiction: return say("A short contradiction", "Kontradiksi pendek");
    case Technique::LongContradiction: return say("A long contradiction", "Kontradiksi panjang");
    case Technique::Search: return say("Found by search", "Hasil pencarian");
    case Technique::Choice: break;
  }
  return say("A choice", "Pilihan");
}

Hint explain(const State& state, const Deduction& deduction) {
  const Board& board = state.board();
  Hint hint;
  hint.technique = techniqueKey(deduction.technique);
  hint.name = techniqueName(deduction.technique);
  hint.look = whereToLook(board, deduction);
  hint.why = argument(state, deduction);
  if (deduction.technique < Technique::Search) {
    hint.why =
        say("{0} So {1}.", "{0} Jadi {1}.", hint.why, outcome(board.grid, deduction.lamps, deduction.dots));
  }
  addEdit(hint.move, Spot::Lamp, deduction.lamps);
  addEdit(hint.move, Spot::Dot, deduction.dots);
  hint.marks = marksOf(board, deduction);
  return hint;
}

}  // namespace runut::akari
