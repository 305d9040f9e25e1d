#include "puzzles/pegs/position.hpp"

#include "core/strings.hpp"
#include "puzzles/pegs/hints.hpp"
#include "puzzles/pegs/methods.hpp"
#include "puzzles/pegs/position_class.hpp"

namespace runut::pegs {

std::vector<std::string> jumpNames(const Board& board, const Line& line) {
  std::vector<std::string> names;
  for (const int jump : line) names.push_back(board.jumpName(jump));
  return names;
}

Result<int> PegPosition::jumpBetween(int from, int to) const {
  const auto name = [&](int hole) { return board().holeName(hole); };
  if (!now_.pegs.has(from)) return fail("There is no peg in {0}.", "Tidak ada pasak di {0}.", name(from));
  if (now_.pegs.has(to)) return fail("There is a peg in {0} already.", "Sudah ada pasak di {0}.", name(to));
  const int jump = board().findJump(from, to);
  if (jump == kNoJump) {
    return fail("A peg jumps straight over one neighbour, so {0} cannot reach {1}.",
                "Pasak melompat lurus melewati satu tetangga, jadi {0} tidak dapat mencapai {1}.", name(from),
                name(to));
  }
  if (const int over = board().jumps()[jump].over; !now_.pegs.has(over)) {
    return fail("There is no peg in {0} to jump over.", "Tidak ada pasak di {0} untuk dilompati.",
                name(over));
  }
  return jump;
}

void PegPosition::keepOnly(int jumps) {
  for (; static_cast<int>(played_.size()) > jumps; played_.pop_back()) {
    board().jumps()[played_.back()].flip(now_.pegs);
  }
}

Result<> PegPosition::applyPart(std::string_view part) {
  if (part.starts_with(kBackMove)) {
    const int kept = parseNumber(part.substr(kBackMove.size())).value_or(-1);
    if (kept < 0 || kept > static_cast<int>(played_.size())) {
      return fail("{0} names a jump that has not been made.", "{0} menyebut lompatan yang belum dilakukan.",
                  excerpt(part));
    }
    keepOnly(kept);
    return Ok{};
  }
  const std::size_t dash = part.find('-');
  if (dash == std::string_view::npos) {
    return fail("{0} is not a jump. Write two holes with a dash between them.",
                "{0} bukan lompatan. Tulis dua lubang dengan tanda hubung di antaranya.", excerpt(part));
  }
  const auto from = board().parseHole(part.substr(0, dash));
  if (!from) return from.error();
  const auto to = board().parseHole(part.substr(dash + 1));
  if (!to) return to.error();
  const auto jump = jumpBetween(*from, *to);
  if (!jump) return jump.error();
  board().jumps()[*jump].flip(now_.pegs);
  played_.push_back(*jump);
  return Ok{};
}

Result<> PegPosition::apply(std::string_view move) {
  PegPosition changed = *this;
  for (const std::string_view part : split(move, ',')) {
    if (auto made = changed.applyPart(part); !made) return made;
  }
  *this = std::move(changed);
  return Ok{};
}

std::string PegPosition::snapshot() const { return joined(jumpNames(board(), played_), ","); }

Verdict PegPosition::verdict() const {
  const int pegs = now_.pegs.count();
  if (now_.won()) return {Verdict::State::Won, say("One peg left", "Tersisa satu pasak")};
  if (pegs == 1) {
    return {Verdict::State::Stuck,
            say("One peg is left, but it must end in {0}.",
                "Tersisa satu pasak, tetapi harus berakhir di {0}.", board().holeName(now_.finish))};
  }
  if (board().legalJumps(now_.pegs).empty()) {
    return {Verdict::State::Stuck, say("No jump is left, and {0} pegs remain.",
                                       "Tidak ada lompatan lagi, dan masih tersisa {0} pasak.", pegs)};
  }
  if (possibleFinishes(now_).empty()) {
    return {Verdict::State::Stuck, whyUnsolved(start(), {Status::None, Line(), Proof::Class}, 0)};
  }
  if (now_.finish == kNoHole)
    return {Verdict::State::Playing, say("{0} pegs left", "Tersisa {0} pasak", pegs)};
  return {Verdict::State::Playing, say("{0} pegs left · finish in {1}", "Tersisa {0} pasak · akhiri di {1}",
                                       pegs, board().holeName(now_.finish))};
}

Task<Advice> PegPosition::check() const {
  const Answer answer = co_await adviser_->outlook(played_);
  co_return adviceFrom(*this, answer);
}

Task<Hint> PegPosition::hint() const {
  const Review review = co_await adviser_->review(played_, false);
  co_return hintFrom(*this, review);
}

Task<Result<std::string>> PegPosition::finish() const {
  const Review review = co_await adviser_->review(played_, true);
  if (review.kept < 0) co_return Error{hintFrom(*this, review).why};
  std::vector<std::string> parts = jumpNames(board(), review.rest);
  if (review.kept < static_cast<int>(played_.size())) parts.insert(parts.begin(), backMove(review.kept));
  co_return joined(parts, ",");
}

Search PegPosition::watch(std::string_view method) const { return watchSolver(method, now_); }

}  // namespace runut::pegs
