#include "puzzles/akari/wording.hpp"

namespace runut::akari {

Text briefName(Grid grid, int cell) {
  return say("r{0}c{1}", "b{0}k{1}", grid.row(cell) + 1, grid.col(cell) + 1);
}

Text briefNames(Grid grid, const std::vector<int>& cells, bool either) {
  const std::size_t named = cells.size() <= 5 ? cells.size() : 3;
  std::vector<Text> names;
  names.reserve(named + 1);
  for (std::size_t i = 0; i < named; ++i) names.push_back(briefName(grid, cells[i]));
  if (named < cells.size()) names.push_back(say("{0} more", "{0} lainnya", cells.size() - named));
  if (!either || names.size() < 2) return listOf(names);
  return say("{0} or {1}", "{0} atau {1}", join({names.begin(), names.end() - 1}, ", "), names.back());
}

Text conflictClause(const Diagram& diagram, Reason conflict, Text (*nameOf)(Grid, int)) {
  if (conflict.cause == Cause::Learnt) {
    return say("these lamps and dots have failed together before", "susunan ini sudah pernah gagal");
  }
  const Text where = nameOf(diagram.grid, conflict.source);
  const int number = diagram.number(conflict.source);
  switch (conflict.cause) {
    case Cause::Full:
      return say("the {0} at {1} has too many lamps", "angka {0} di {1} kelebihan lampu", number, where);
    case Cause::Forced:
      return say("the {0} at {1} cannot get enough lamps", "angka {0} di {1} tak bisa mendapat cukup lampu",
                 number, where);
    case Cause::OnlyLight: return say("nothing can light {0}", "tak ada yang bisa menerangi {0}", where);
    default: return say("the lamp at {0} lights another", "lampu di {0} menyinari lampu lain", where);
  }
}

Text outOfBudget(std::uint64_t budget) {
  return say("The search stopped at its limit of {0} {0|node|nodes}.",
             "Pencarian berhenti pada batas {0} simpul.", grouped(budget));
}

}  // namespace runut::akari
