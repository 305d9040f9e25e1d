// The state-space tree of a search, in memory that depends on its depth and not on its length.
#pragma once

#include <vector>

#include "core/step.hpp"

namespace runut {

struct TreeNode {
  enum class State : std::uint8_t {
    Live,     ///< On the path from the root. The last of these is the one being expanded.
    Dead,     ///< Explored and left.
    Refused,  ///< Cut by the bounding function.
    Known,    ///< Cut by a table of dead positions.
  };
  Step step;
  std::uint64_t born = 0;  ///< How many steps had been taken once it existed.
  std::uint64_t size = 1;  ///< The nodes of its subtree, itself included; final once it is dead.
  std::int32_t depth = 0;
  State state = State::Live;
  bool solution = false;  ///< It is a solution, or was left with one below it.

  bool operator==(const TreeNode&) const = default;
};

/// Keeps the nodes in preorder. A dead subtree of more than a few nodes is folded into its root, and a live
/// node keeps only its latest children.
class SearchTree {
public:
  struct Ancestor {
    int node = 0;
    int children = 0;           ///< Those still in nodes().
    std::uint64_t dropped = 0;  ///< The nodes under its earlier children, which are not.

    bool operator==(const Ancestor&) const = default;
  };
  static constexpr int kLargestUnfolded = 12;
  static constexpr int kMostChildren = 10;

  SearchTree() { restart(0); }

  /// `index` counts the steps so far, this one included.
  void apply(const Step& step, std::uint64_t index);

  const std::vector<TreeNode>& nodes() const { return nodes_; }
  /// The live nodes, from the root.
  const std::vector<Ancestor>& path() const { return path_; }
  int depth() const { return static_cast<int>(path_.size()) - 1; }

  bool operator==(const SearchTree& other) const { return nodes_ == other.nodes_ && path_ == other.path_; }

private:
  void restart(std::uint64_t index);
  void addChild(const Step& step, std::uint64_t index, TreeNode::State state);
  void dropOldestChild();
  void leave();

  std::vector<TreeNode> nodes_;
  std::vector<Ancestor> path_;
};

}  // namespace runut
