// Where the nodes of a state-space tree stand when a few of its levels are drawn.
#pragma once

#include "play/watch/tree.hpp"

namespace runut {

struct PlacedNode {
  int node = 0;     ///< Its index in SearchTree::nodes().
  int parent = -1;  ///< Its parent's index among those placed.
  float slot = 0;   ///< Across the page. Nodes of one level are at least 1 apart.
  /// If not 0, it stands for that many nodes under the earliest children of `node`, which are no longer kept.
  std::uint64_t earlier = 0;
};

/// The levels from `top` to `bottom`, under the live node at depth `top`. The live path runs straight down
/// at slot 0, and what was tried before lies to its left, oldest first.
std::vector<PlacedNode> layOutTree(const SearchTree& tree, int top, int bottom);

}  // namespace runut
