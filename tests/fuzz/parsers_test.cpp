#include "fuzz/parsers.hpp"

#include <doctest/doctest.h>

#include "core/random.hpp"
#include "support/data.hpp"

namespace runut::fuzz {
namespace {

TEST_CASE("parsers: links and records with one byte changed, or cut short, do no harm") {
  const std::string folder = RUNUT_ROOT "/tests/fixtures/format-1/";
  const std::string links = *test::readFile(folder + "links.txt");
  const Json backup = *Json::parse(*test::readFile(folder + "export.json"));
  std::vector<std::string_view> samples = split(trim(links), '\n');
  for (const Json& record : backup["records"].items()) samples.push_back(*record.asString());
  REQUIRE(samples.size() > 20);

  Random random(1);
  for (int round = 0; round < 600; ++round) {
    std::string bytes(random.pick(samples));
    const int at = random.below(static_cast<int>(bytes.size()));
    bytes[at] = random.pick("019axz:.,_-&=\" \n\xff");
    if (random.percent(20)) bytes.resize(at);
    CHECK_MESSAGE(survives(bytes), bytes);
  }
}

}  // namespace
}  // namespace runut::fuzz
