#include "puzzles/game.hpp"

namespace runut {

Result<PuzzlePtr> Game::fromSettings(const Settings&) const {
  return fail("{0} needs an input: a file, -, an ID or a link.",
              "{0} memerlukan masukan: berkas, -, ID, atau tautan.", name());
}

Result<PuzzlePtr> Game::parseRows(const std::vector<std::string>&) const {
  return fail("{0} has no text grid. Give an ID, a link or JSON.",
              "{0} tidak punya kisi teks. Berikan ID, tautan, atau JSON.", name());
}

Result<PuzzlePtr> Game::parseForeign(Source, std::string_view) const {
  return fail("That program has no format for {0}.", "Program itu tidak punya format untuk {0}.", name());
}

}  // namespace runut
