// The commands. Each returns an error for a request that cannot be met at all, and itself reports the faults
// of single puzzles.
#pragma once

#include "cli/context.hpp"

namespace runut::cli {

// games.cpp
void describeGames(const Request& request, Console& console);

// answers.cpp
Result<> generate(const Context& context);
Result<> solve(const Context& context);
Result<> count(const Context& context);
Result<> list(const Context& context);
Result<> rate(const Context& context);
Result<> hint(const Context& context);

// documents.cpp
Result<> convert(const Context& context);
Result<> print(const Context& context);
/// All that `convert --to` takes for a game.
std::vector<std::string> formatsOf(const Game& game);

}  // namespace runut::cli
