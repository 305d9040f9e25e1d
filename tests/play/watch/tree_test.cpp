#include <doctest/doctest.h>

#include "core/random.hpp"
#include "play/watch/tree_layout.hpp"

namespace runut::test {
namespace {

TEST_CASE("tree: folding loses no count, memory follows the depth, and drawn nodes never overlap") {
  Random random(4);
  SearchTree tree;
  std::uint64_t made = 1;
  for (std::uint64_t index = 1; index <= 20'000; ++index) {
    const int roll = random.below(10);
    const StepKind kind = roll < 3                                               ? StepKind::Refuse
                          : tree.depth() == 0 || (roll < 7 && tree.depth() < 30) ? StepKind::Place
                                                                                 : StepKind::Backtrack;
    made += kind == StepKind::Backtrack ? 0 : 1;
    tree.apply({kind}, index);
    if (index % 500 != 0) continue;

    std::uint64_t counted = 0;
    for (const auto& ancestor : tree.path()) counted += tree.nodes()[ancestor.node].size;
    CHECK(counted == made);
    CHECK(tree.nodes().size() <=
          tree.path().size() * (SearchTree::kMostChildren * SearchTree::kLargestUnfolded + 1));

    const auto placed = layOutTree(tree, std::max(0, tree.depth() - 4), tree.depth() + 3);
    const auto level = [&](const PlacedNode& p) {
      return tree.nodes()[p.node].depth + (p.earlier > 0 ? 1 : 0);
    };
    int overlaps = 0;
    for (const PlacedNode& a : placed) {
      for (const PlacedNode& b : placed)
        overlaps += &a < &b && level(a) == level(b) && std::abs(a.slot - b.slot) < 0.99F;
    }
    CHECK(overlaps == 0);
  }
}

}  // namespace
}  // namespace runut::test
