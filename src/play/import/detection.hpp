// Decides which game an input belongs to, where it does not say.
#pragma once

#include <functional>

#include "play/import/entry.hpp"

namespace runut::importing {

/// Tries `parse` with each of the candidates, and returns the one puzzle that results.
Result<PuzzlePtr> detectGame(const std::vector<const Game*>& candidates, Expectation expected,
                             const std::function<Result<PuzzlePtr>(const Game&)>& parse);

/// Takes what several games made of the same lines. Wherever their entries overlap, it keeps those of the
/// game that explains them best. The result is in the order of the input.
Entries chooseAmongGrids(Entries entries, const Game* preferred);

}  // namespace runut::importing
