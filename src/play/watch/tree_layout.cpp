#include "play/watch/tree_layout.hpp"

#include <algorithm>

namespace runut {
namespace {

class TreeArranger {
public:
  TreeArranger(const SearchTree& tree, int top, int bottom)
      : tree_(tree), nodes_(tree.nodes()), top_(top), bottom_(bottom), leftmost_(bottom - top + 2, 1) {}

  std::vector<PlacedNode> arrange() {
    const int last = std::min(tree_.depth(), bottom_);
    for (int depth = top_; depth <= last; ++depth) {
      placed_.push_back({tree_.path()[depth].node, depth - top_ - 1});
      leftmost_[depth - top_] = 0;
    }
    // From the deepest up, so that older subtrees pass to the left of newer ones.
    for (int depth = std::min(last, bottom_ - 1); depth >= top_; --depth) {
      const SearchTree::Ancestor& ancestor = tree_.path()[depth];
      const std::vector<int> children = childrenOf(ancestor.node);
      for (auto child = children.rbegin(); child != children.rend(); ++child) {
        if (nodes_[*child].state != TreeNode::State::Live) placeSubtree(*child, depth - top_);
      }
      if (ancestor.dropped == 0) continue;
      placed_.push_back({ancestor.node, depth - top_, --leftmost_[depth - top_ + 1], ancestor.dropped});
    }
    return std::move(placed_);
  }

private:
  std::vector<int> childrenOf(int node) const {
    std::vector<int> children;
    const int depth = nodes_[node].depth;
    for (int i = node + 1; i < static_cast<int>(nodes_.size()) && nodes_[i].depth > depth && depth < bottom_;
         ++i) {
      if (nodes_[i].depth == depth + 1) children.push_back(i);
      if (nodes_[i].state == TreeNode::State::Live) break;
    }
    return children;
  }

  /// Gives each leaf the next slot, and centres each parent over its children.
  float spread(int node, int parent, float& nextSlot) {
    const auto index = static_cast<int>(placed_.size());
    placed_.push_back({node, parent});
    const std::vector<int> children = childrenOf(node);
    float sum = children.empty() ? nextSlot++ : 0;
    for (const int child : children) sum += spread(child, index, nextSlot);
    return placed_[index].slot = sum / std::max(1.F, static_cast<float>(children.size()));
  }

  /// Moves the subtree as far right as it goes.
  void placeSubtree(int node, int parent) {
    const std::size_t first = placed_.size();
    float slots = 0;
    spread(node, parent, slots);
    const auto edge = [this](const PlacedNode& p) -> float& {
      return leftmost_[nodes_[p.node].depth - top_];
    };
    float shift = 1;
    for (std::size_t i = first; i < placed_.size(); ++i)
      shift = std::min(shift, edge(placed_[i]) - 1 - placed_[i].slot);
    for (std::size_t i = first; i < placed_.size(); ++i) {
      placed_[i].slot += shift;
      edge(placed_[i]) = std::min(edge(placed_[i]), placed_[i].slot);
    }
  }

  const SearchTree& tree_;
  const std::vector<TreeNode>& nodes_;
  int top_;
  int bottom_;
  std::vector<float> leftmost_;  ///< For each level, the least slot taken.
  std::vector<PlacedNode> placed_;
};

}  // namespace

std::vector<PlacedNode> layOutTree(const SearchTree& tree, int top, int bottom) {
  return TreeArranger(tree, top, bottom).arrange();
}

}  // namespace runut
