#include "play/import/import.hpp"
#include "puzzles/akari/plain_solver.hpp"
#include "support/data.hpp"

namespace runut::akari {
namespace {

constexpr const char* kSampleId = "akari:5x4:f2Bc0a0f";

std::string idOrError(const Result<PuzzlePtr>& read) {
  return read ? (*read)->id() : read.error().message.en;
}

std::string imported(const std::string& bytes) {
  const auto found = importAll(bytes, &game()).run();
  if (!found) return found.error().message.en;
  return found->puzzles.size() == 1 ? found->puzzles[0].puzzle->id() : "several puzzles";
}

TEST_CASE("Akari: each format is written as its own program writes it") {
  const PuzzlePtr puzzle = plain::puzzleOf({".....", ".2#..", ".0.0.", "....."});
  CHECK(puzzle->id() == kSampleId);
  CHECK(*puzzle->write("tatham") == "5x4:f2Bc0a0f");
  CHECK(*puzzle->write("puzzlink") == "https://puzz.link/p?akari/5/4/l2.i5aj");
  CHECK(*puzzle->write("text") == ".....\n.2#..\n.0.0.\n.....\n");
  CHECK(puzzle->json().dump() == R"([".....",".2#..",".0.0.","....."])");
  CHECK(!puzzle->write("sdk").ok());
  CHECK(*plain::puzzleOf({".#"})->write("puzzlink") == "https://puzz.link/p?akari/2/1/g./");
}

TEST_CASE("Akari: a puzzle reads the same however it was typed") {
  for (const char* typed : {
           "5x4:f2Bc0a0f",
           "5x4b20s4d0:f2Bc0a0f",
           "https://www.chiark.greenend.org.uk/~sgtatham/puzzles/js/lightup.html#5x4%3Af2Bc0a0f",
           "https://puzz.link/p?akari/5/4/l2.i5aj",
           "https://puzz.link/p?akari_edit/5/4/l2.i5aj/",
           "http://pzv.jp/p.html?lightup_play/5/4/l2.i5a",
           "Try https://puzz.link/p?akari/5/4/l2.i5aj.",
           "Try akari:5x4:f2Bc0a0f.",
           "\xEF\xBB\xBF.....\r\n.2#..\r\n.0.0.\r\n.....",
           "Monday's puzzle\n- - - - -\n- 2 x - -\n- 0 - 0 -\n- - - - -\n",
           ",,,,\n,2,#,,\n,0,,0,\n,,,,\n",
           "·····\n·2■··\n·0·0·\n·····\n",
           ".*...\n*2#..\n.0.0.\n.....\n",
           R"({"puzzle": [".....", ".2#..", ".0.0.", "....."]})",
       }) {
    CAPTURE(std::string(typed));
    CHECK(imported(typed) == kSampleId);
  }
}

TEST_CASE("Akari: every format reads back what it wrote, up to 100×100") {
  Random random(4);
  for (int round = 0; round < 300; ++round) {
    const int width = round == 0 ? 100 : random.between(2, 30);
    const int height = round == 0 ? 100 : random.between(2, 30);
    const int walls = random.between(0, 40);
    const PuzzlePtr puzzle = plain::puzzleOf(plain::planted(random, width, height, walls, 60));
    CAPTURE(puzzle->id());
    REQUIRE(idOrError(game().parseJson(puzzle->json())) == puzzle->id());
    CHECK(imported(puzzle->id()) == puzzle->id());
    CHECK(imported(puzzle->text()) == puzzle->id());
    for (const std::string& format : game().formats())
      CHECK(imported(*puzzle->write(format)) == puzzle->id());
  }
}

TEST_CASE("Akari: bad input is named by cause and position") {
  const auto says = [](const Result<PuzzlePtr>& read, const char* part) {
    CAPTURE(idOrError(read));
    CHECK((!read && plain::mentions(read.error().message, part)));
  };
  says(game().parseRows({"...", "..", "..."}), "Row 2 has 2 cells, but row 1 has 3");
  says(game().parseRows({"....", "...", "..."}), "Row 1 has 4 cells, but row 2 has 3");
  says(game().parseRows({"...", ".5."}), "The 5 at row 2, column 2 is impossible");
  says(game().parseRows({".é", "..."}), "\"é\" at row 1, column 2");
  says(game().parseRows({}), "no cells");
  says(game().parseRows({std::string(101, '.')}), "at most 100");
  says(game().parseRows(plain::Rows(101, ".")), "at most 100");
  says(game().parseJson(*Json::parse(R"(["..", 3])")), "list of rows");
  says(game().parseId("3x3"), "a colon");
  says(game().parseId("3x3:d"), "4 of the 9 cells");
  says(game().parseId("3x3:hBB"), "character 3");
  says(game().parseId("3x3:d7d"), "The 7 at row 2, column 2");
  says(game().parseId("3x3:d_d"), "row 2, column 2");
  says(game().parseId("101x3:a"), "from 1 to 100");
  says(game().parseId("99999999999x0:a"), "from 1 to 100");
  says(game().parseId("3x3j:i"), "not a size");
  says(game().parseForeign(Source::Puzzlink, "3/3/hf"), "row 1, column 3");
  says(game().parseForeign(Source::Puzzlink, "3/3/o."), "character 2");
  says(game().parseForeign(Source::Puzzlink, "3"), "the width, the height");
  says(game().parseForeign(Source::Puzzlink, "v:/3/3/g"), "variant");
}

TEST_CASE("Akari: real links read as their grids" * doctest::skip(test::lacksData("akari/links.jsonl"))) {
  const auto lines = test::dataLines("akari/links.jsonl");
  REQUIRE(!lines.empty());
  for (const std::string& line : lines) {
    const Json record = *Json::parse(line);
    const std::string url(*record["url"].asString());
    const PuzzlePtr puzzle = *game().parseJson(record["rows"]);
    CHECK(imported(url) == puzzle->id());
    const std::string written = *puzzle->write("puzzlink");
    const std::string body = written.substr(written.find("akari/") + 5);
    CHECK(url.find(body.substr(0, body.size() - body.ends_with('/'))) != std::string::npos);
  }
}

}  // namespace
}  // namespace runut::akari
