#include "play/daily.hpp"

#include "core/strings.hpp"

namespace runut {

Level dailyLevel(int day) {
  constexpr Level kFromThursday[] = {Level::Medium, Level::Hard, Level::Hard,  Level::Expert,
                                     Level::Easy,   Level::Easy, Level::Medium};
  return kFromThursday[day % 7];
}

Task<Result<Generated>> generateDaily(const Game& game, int day) {
  return game.generate(Settings().set("level", levelKey(dailyLevel(day))), day);
}

Text dateName(int day) {
  int year = 1970;
  int month = 0;
  const auto monthLength = [&] {
    constexpr int kLengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return kLengths[month] + (month == 1 && leap ? 1 : 0);
  };
  while (day >= monthLength()) {
    day -= monthLength();
    month = (month + 1) % 12;
    year += month == 0 ? 1 : 0;
  }
  const Text months = say("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
                          "Jan Feb Mar Apr Mei Jun Jul Agu Sep Okt Nov Des");
  const Text name{std::string(split(months.en, ' ')[month]), std::string(split(months.id, ' ')[month])};
  return join({verbatim(std::to_string(day + 1)), name, verbatim(std::to_string(year))});
}

}  // namespace runut
