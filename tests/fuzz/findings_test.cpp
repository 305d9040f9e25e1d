#include <doctest/doctest.h>

#include "fuzz/parsers.hpp"

namespace runut::fuzz {
namespace {

TEST_CASE("fuzz: no input that the fuzzer found does harm") {
  using namespace std::string_view_literals;
  for (const std::string_view bytes : {""sv}) {
    CHECK_MESSAGE(survives(bytes), std::string(bytes));
  }
}

}  // namespace
}  // namespace runut::fuzz
