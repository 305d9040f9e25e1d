#include "puzzles/maze/arguments.hpp"

namespace runut::maze {
namespace {

Text crossingsText(const Board& board, Line line) {
  const auto often = [&board](Line before) {
    return crossesOddly(board, before) ? say("an odd number of times", "sebanyak bilangan ganjil")
                                       : say("an even number of times", "sebanyak bilangan genap");
  };
  const int index = line % kFirstColumn;
  std::vector<Text> sides;
  if (index > 0) {
    sides.push_back(say("the {0} side of {1} {2}", "sisi {0} {1} {2}",
                        isRow(line) ? say("top", "atas") : say("left", "kiri"), lineName(line),
                        often(line - 1)));
  }
  if (index + 1 < (isRow(line) ? board.grid.height : board.grid.width)) {
    const Text side = isRow(line) ? say("bottom", "bawah") : say("right", "kanan");
    sides.push_back(
        index > 0 ? say("its {0} side {1}", "sisi {0}nya {1}", side, often(line))
                  : say("the {0} side of {1} {2}", "sisi {0} {1} {2}", side, lineName(line), often(line)));
  }
  return say("To get from Start to Finish, the path crosses {0}.",
             "Untuk sampai dari Awal ke Akhir, jalur melintasi {0}.", listOf(sides));
}

Text misfitText(const Knowledge& known, const Fact& fact) {
  const Text line = lineName(fact.source);
  const int count = known.board().counts[fact.source];
  switch (misfitOf(known, fact)) {
    case Misfit::NoWay:
      return say("it cannot get through {0} at all", "jalur sama sekali tidak dapat melalui {0}", line);
    case Misfit::TooMany:
      return say("it needs more than {1} {1|cell|cells} of {0}", "jalur perlu lebih dari {1} sel di {0}",
                 line, count);
    case Misfit::TooFew:
      return say("it cannot visit {1} {1|cell|cells} of {0}", "jalur tidak dapat melewati {1} sel di {0}",
                 line, count);
    case Misfit::NeverExact: break;
  }
  return say("it can visit more or fewer cells of {0}, but never just {1}",
             "jalur dapat melewati lebih banyak atau lebih sedikit sel di {0}, tetapi tidak tepat {1}", line,
             count);
}

}  // namespace

Text ruleName(Rule rule) {
  switch (rule) {
    case Rule::Given:
    case Rule::Implied: break;
    case Rule::OnlyWay: return say("Only way", "Satu-satunya arah");
    case Rule::CountMet: return say("Count met", "Angka terpenuhi");
    case Rule::CountNeeded: return say("All are needed", "Semua diperlukan");
    case Rule::DeadEnd: return say("Dead end", "Jalan buntu");
    case Rule::NoLoop: return say("No loop", "Tanpa putaran");
    case Rule::TooSoon: return say("Too soon", "Terlalu dini");
    case Rule::LineFit: return say("Fitting a line", "Mencocokkan lajur");
    case Rule::Pocket: return say("Pocket", "Kantong");
    case Rule::Bottleneck: return say("Bottleneck", "Leher botol");
    case Rule::Crossings: return say("Crossings", "Lintasan");
    case Rule::ShortTrial: return say("One step ahead", "Selangkah ke depan");
    case Rule::LongTrial: return say("Looking ahead", "Melihat ke depan");
  }
  return {};
}

Text claimText(Claim claim) {
  const Text where = siteName(claim.site);
  if (isCell(claim.site)) {
    return claim.state == State::On ? say("the path visits {0}", "jalur melewati {0}", where)
                                    : say("the path avoids {0}", "jalur menghindari {0}", where);
  }
  return claim.state == State::On ? say("the path steps {0}", "jalur melangkah {0}", where)
                                  : say("the path does not step {0}", "jalur tidak melangkah {0}", where);
}

Misfit misfitOf(const Knowledge& known, const Fact& fact) {
  const std::uint32_t counts =
      possibleCounts(known, fact.source, fact.rule, {fact.site, negated(fact.state)});
  const std::uint32_t wanted = 1U << known.board().counts[fact.source];
  if (counts == 0) return Misfit::NoWay;
  return counts < wanted ? Misfit::TooFew : counts % wanted == 0 ? Misfit::TooMany : Misfit::NeverExact;
}

Text supposition(const std::vector<Fact>& facts) {
  const Fact& fact = facts.front();
  if (facts.size() == 1) return claimText({fact.site, negated(fact.state)});
  if (!isCell(fact.site)) {
    return fact.state == State::On
               ? say("the path leaves out any marked step", "jalur melewatkan salah satu langkah bertanda")
               : say("the path crosses any marked side", "jalur melintasi salah satu sisi bertanda");
  }
  return fact.state == State::On
             ? say("the path avoids any marked cell", "jalur menghindari salah satu sel bertanda")
             : say("the path visits any marked cell", "jalur melewati salah satu sel bertanda");
}

Text conclusion(const std::vector<Fact>& facts) {
  const bool on = facts.front().state == State::On;
  if (!isCell(facts.front().site)) {
    return on ? say("So it takes {0|that step|those steps}.", "Jadi, jalur mengambil langkah itu.",
                    facts.size())
              : say("So {0|that way is|those ways are} closed.", "Jadi, arah itu tertutup.", facts.size());
  }
  return on ? say("So {0|that cell is|those cells are} on the path.", "Jadi, sel itu dilewati jalur.",
                  facts.size())
            : say("So {0|that cell is|those cells are} off the path.", "Jadi, sel itu tidak dilewati.",
                  facts.size());
}

Text argument(const Knowledge& known, const std::vector<Fact>& facts) {
  const Board& board = known.board();
  const Fact& fact = facts.front();
  const Text source = readsCount(fact.rule) ? lineName(fact.source) : placeName(board, fact.source);
  switch (fact.rule) {
    case Rule::OnlyWay:
      if (board.isEnd(fact.source))
        return say("Only one way is open at {0}.", "Hanya satu arah yang terbuka di {0}.", source);
      return facts.size() == 1 && known.used(fact.source) == 1
                 ? say("The path has only one way on from {0}.",
                       "Jalur hanya punya satu arah lanjutan dari {0}.", source)
                 : say("The path visits {0}, which has just two open sides: one in and one out.",
                       "Jalur melewati {0}, yang hanya punya dua sisi terbuka: satu masuk dan satu keluar.",
                       source);
    case Rule::CountMet:
      return say("The count of {0} is {1}, and that is met, so its other cells are off the path.",
                 "Angka {0} adalah {1} dan sudah terpenuhi, jadi sel lainnya tidak dilewati.", source,
                 board.counts[fact.source]);
    case Rule::CountNeeded:
      return say(
          "The count of {0} is {1}, and just that many of its cells are open, so the path visits them all.",
          "Angka {0} adalah {1}, dan selnya yang terbuka tepat sebanyak itu, jadi semuanya dilewati.", source,
          board.counts[fact.source]);
    case Rule::DeadEnd:
      return say("The cell at {0} has no way both in and out, so it is off the path.",
                 "Sel di {0} tidak punya jalan masuk sekaligus keluar, jadi tidak dilewati.", source);
    case Rule::NoLoop:
      return say("A step {0} would close a loop, so that way is closed.",
                 "Langkah {0} akan membentuk putaran, jadi arah itu tertutup.", siteName(fact.site));
    case Rule::TooSoon:
      return say("A step {0} would join Start to Finish before the counts are met, so that way is closed.",
                 "Langkah {0} akan menyambung Awal ke Akhir sebelum angka terpenuhi, jadi arah itu tertutup.",
                 siteName(fact.site));
    case Rule::Pocket:
      if (fact.source == kNoSite) {
        return say("No way from Start leads to the marked cells, so they are off the path.",
                   "Tidak ada jalan dari Awal ke sel bertanda, jadi sel itu tidak dilewati.");
      }
      return say(
          "The only door to the marked cells is {0}. A path that went in could not come out, so they are off "
          "it.",
          "Satu-satunya pintu ke sel bertanda adalah {0}. Jalur yang masuk tidak dapat keluar, jadi sel itu "
          "tidak "
          "dilewati.",
          source);
    case Rule::Bottleneck:
      return say("Every open way from Start to Finish passes {0}, so it is on the path.",
                 "Semua jalan terbuka dari Awal ke Akhir melalui {0}, jadi sel itu dilewati.", source);
    default:
      return join({fact.rule == Rule::Crossings ? crossingsText(board, fact.source)
                                                : say("Each cell of the path needs a way in and a way out.",
                                                      "Tiap sel jalur perlu jalan masuk dan jalan keluar."),
                   say("If {0}, {1}.", "Jika {0}, {1}.", supposition(facts), misfitText(known, fact)),
                   conclusion(facts)});
  }
}

Text causeText(const Fact& fact) {
  switch (fact.rule) {
    case Rule::OnlyWay:
      return say("the path is forced at {0}", "arah jalur pasti di {0}", siteName(fact.source));
    case Rule::CountMet: return say("{0} is full", "{0} penuh", lineName(fact.source));
    case Rule::CountNeeded:
      return say("{0} needs all its open cells", "{0} perlu semua sel terbukanya", lineName(fact.source));
    case Rule::DeadEnd:
      return say("a dead end forms at {0}", "jalan buntu terbentuk di {0}", siteName(fact.site));
    case Rule::NoLoop:
    case Rule::TooSoon: return claimText({fact.site, fact.state});
    default: return {};
  }
}

}  // namespace runut::maze
