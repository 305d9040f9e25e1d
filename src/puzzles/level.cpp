#include "puzzles/level.hpp"

#include "core/strings.hpp"

namespace runut {

const char* levelKey(Level level) {
  constexpr const char* kKeys[] = {"easy", "medium", "hard", "expert"};
  return kKeys[static_cast<int>(level)];
}

Text levelName(Level level) {
  switch (level) {
    case Level::Easy: return say("Easy", "Mudah");
    case Level::Medium: return say("Medium", "Sedang");
    case Level::Hard: return say("Hard", "Sulit");
    case Level::Expert: break;
  }
  return say("Expert", "Ahli");
}

Result<Level> parseLevel(std::string_view key) {
  for (const Level level : kLevels) {
    if (lowered(key) == levelKey(level)) return level;
  }
  return fail("{0} is not a level. The levels are easy, medium, hard and expert.",
              "{0} bukan tingkat. Tingkat yang ada: easy, medium, hard, dan expert.", excerpt(key));
}

}  // namespace runut
