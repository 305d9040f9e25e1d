// What the shared layers take for granted of every game.
#include <cstring>

#include "support/player.hpp"

namespace runut::test {
namespace {

bool urlSafe(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](char c) { return std::isalnum(c) != 0 || std::strchr("-.,_:", c) != nullptr; });
}

TEST_CASE("every game: its example is won, and its forms give settings that it accepts") {
  for (const Game* game : games()) {
    CAPTURE(game->name().en);
    const auto position = (*parseId(game->example().id))->start();
    CHECK(position->apply(game->example().move).ok());
    CHECK(position->verdict().state == Verdict::State::Won);
    CHECK((*parseId(game->cover().id))->start()->apply(game->cover().move).ok());
    for (const Form& form : {game->form({}), game->watchForm({})}) {
      CHECK(form.problem.empty());
      CHECK(game->generate(settingsOf(form), 1).run().ok());
    }
  }
}

TEST_CASE("every game: at every level, the ID and the JSON give back the puzzle, and hints win it") {
  for (const Game* game : games()) {
    for (const Level level : kLevels) {
      const auto made = game->generate(Settings().set("level", levelKey(level)), 5).run();
      const std::string id = made->puzzle->id();
      CAPTURE(id);
      CHECK(made->level == level);
      CHECK(urlSafe(id));
      CHECK((*parseId(id))->id() == id);
      CHECK((*game->parseJson(*Json::parse(made->puzzle->json().dump())))->id() == id);

      const auto position = (*parseId(id))->start();
      for (int moves = 0; moves < 2000 && position->verdict().state != Verdict::State::Won; ++moves) {
        const Hint hint = position->hint().run();
        CHECK(hint.why.en != hint.why.id);
        CHECK(urlSafe(hint.move));
        if (!position->apply(hint.move)) break;
      }
      CHECK(position->verdict().state == Verdict::State::Won);
    }
  }
}

TEST_CASE("every game: the generator that is watched makes the puzzle that is played") {
  const Settings settings = Settings().set("level", "medium");
  for (const Game* game : games()) {
    Trace steps;
    const Ending ending = game->watchGenerator(game->generators().back().key, settings, 9)->task.run(&steps);
    CHECK(ending.made->id() == game->generate(settings, 9).run()->puzzle->id());
    CHECK(steps.size() > 10);
  }
}

}  // namespace
}  // namespace runut::test
