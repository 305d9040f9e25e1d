#include "puzzles/pegs/hints.hpp"

#include "puzzles/pegs/methods.hpp"

namespace runut::pegs {
namespace {

Text stillWinnable() { return say("You can still win.", "Anda masih bisa menang."); }

Text noLongerWinnable() { return say("This can no longer be won.", "Ini tidak lagi dapat dimenangkan."); }

Text notKnown() {
  return say("It is not known whether this can be won: the search ended without an answer.",
             "Tidak diketahui apakah ini dapat dimenangkan: pencarian berakhir tanpa jawaban.");
}

Text alreadyWon() { return say("The game is won.", "Permainan sudah dimenangkan."); }

Mark jumpMark(Mark::Role role, const Board& board, int jump) {
  return {role, board.cellOf(board.jumps()[jump].from), 0, board.cellOf(board.jumps()[jump].to)};
}

Hint winningJump(const Board& board, int index) {
  const Jump& jump = board.jumps()[index];
  const std::string from = board.holeName(jump.from);
  Hint hint = plainHint("winning-jump", say("A winning jump", "Lompatan menuju kemenangan"),
                        say("{0} Jump {1} over {2} into {3}.", "{0} Lompatkan {1} melewati {2} ke {3}.",
                            stillWinnable(), from, board.holeName(jump.over), board.holeName(jump.to)),
                        Tone::Good);
  hint.look = say("{0} Look at the peg in {1}.", "{0} Perhatikan pasak di {1}.", stillWinnable(), from);
  hint.move = board.jumpName(index);
  hint.marks = {{Mark::Role::Area, board.cellOf(jump.from)}, jumpMark(Mark::Role::Target, board, index)};
  return hint;
}

Hint wayBack(const PegPosition& position, const Review& review) {
  const Board& board = position.board();
  const int fatal = position.played()[review.kept];
  const Text moment = review.kept == 0 ? say("at the start", "di awal")
                                       : say("after jump {0}", "setelah lompatan ke-{0}", review.kept);
  Hint hint =
      plainHint("mistake", say("No way to win from here", "Tak ada jalan menang dari sini"), {}, Tone::Bad);
  if (review.certain) {
    hint.why = say("{0} It last could be {1}; then {2} lost it.",
                   "{0} Terakhir kali masih bisa {1}; lalu {2} menggagalkannya.", noLongerWinnable(), moment,
                   board.jumpName(fatal));
    hint.marks.push_back(jumpMark(Mark::Role::Error, board, fatal));
  } else {
    hint.why =
        say("{0} The last position that is known to be winnable was {1}.",
            "{0} Posisi terakhir yang diketahui dapat dimenangkan ada {1}.", noLongerWinnable(), moment);
  }
  hint.move = backMove(review.kept);
  hint.action = review.kept == 0 ? say("Go back to the start", "Kembali ke awal")
                                 : say("Go back to jump {0}", "Kembali ke lompatan {0}", review.kept);
  Holes then = position.start().pegs;
  for (int i = 0; i < review.kept; ++i) board.jumps()[position.played()[i]].flip(then);
  then.each([&](int hole) { hint.marks.push_back({Mark::Role::Other, board.cellOf(hole)}); });
  return hint;
}

Hint noWayBack(const PegPosition& position, const Review& review) {
  Text why = whyUnsolved(position.start(), review.now, 0);
  if (!review.certain) {
    why = say("{0} No earlier position is known to be winnable.",
              "{0} Tidak ada posisi sebelumnya yang diketahui dapat dimenangkan.", noLongerWinnable());
  } else if (!position.played().empty() && review.now.proof != Proof::Class) {
    why =
        say("This cannot be won, not even from the start.", "Ini tidak dapat dimenangkan, bahkan dari awal.");
  }
  return plainHint("impossible", say("No way to win", "Tak ada jalan menang"), why, Tone::Bad);
}

}  // namespace

std::string backMove(int kept) { return std::string(kBackMove) + std::to_string(kept); }

Advice adviceFrom(const PegPosition& position, const Answer& answer) {
  if (answer.status == Status::Unknown) return {Tone::Neutral, notKnown()};
  if (answer.status == Status::Solved)
    return {Tone::Good, answer.line.empty() ? alreadyWon() : stillWinnable()};
  const bool fromTheStart = position.played().empty() || answer.proof == Proof::Class;
  return {Tone::Bad, fromTheStart ? whyUnsolved(position.start(), answer, 0) : noLongerWinnable()};
}

Hint hintFrom(const PegPosition& position, const Review& review) {
  if (review.now.status == Status::Unknown) {
    return plainHint("unknown", say("Not known", "Tidak diketahui"), notKnown(), Tone::Neutral);
  }
  if (review.now.status == Status::None) {
    return review.kept < 0 ? noWayBack(position, review) : wayBack(position, review);
  }
  if (review.rest.empty()) return plainHint("solved", say("Won", "Menang"), alreadyWon(), Tone::Good);
  return winningJump(position.board(), review.rest.front());
}

}  // namespace runut::pegs
