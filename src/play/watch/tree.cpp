#include "play/watch/tree.hpp"

namespace runut {

void SearchTree::apply(const Step& step, std::uint64_t index) {
  switch (step.kind) {
    case StepKind::Place:
      addChild(step, index, TreeNode::State::Live);
      path_.push_back({static_cast<int>(nodes_.size()) - 1});
      break;
    case StepKind::Refuse: addChild(step, index, TreeNode::State::Refused); break;
    case StepKind::Hit: addChild(step, index, TreeNode::State::Known); break;
    case StepKind::Backtrack: leave(); break;
    case StepKind::Restart: restart(index); break;
    case StepKind::Solution: nodes_[path_.back().node].solution = true; break;
    default: break;
  }
}

void SearchTree::restart(std::uint64_t index) {
  nodes_.assign(1, {.born = index});
  path_.assign(1, {});
}

void SearchTree::addChild(const Step& step, std::uint64_t index, TreeNode::State state) {
  if (path_.back().children == kMostChildren) dropOldestChild();
  ++path_.back().children;
  if (state != TreeNode::State::Live) ++nodes_[path_.back().node].size;
  nodes_.push_back({step, index, 1, depth() + 1, state});
}

void SearchTree::dropOldestChild() {
  const auto oldest = nodes_.begin() + path_.back().node + 1;
  auto next = oldest + 1;
  while (next->depth > oldest->depth) ++next;
  path_.back().dropped += oldest->size;
  --path_.back().children;
  nodes_.erase(oldest, next);
}

void SearchTree::leave() {
  if (depth() == 0) return;
  const Ancestor left = path_.back();
  path_.pop_back();
  TreeNode& node = nodes_[left.node];
  if (node.size > kLargestUnfolded || left.dropped > 0) {
    for (std::size_t i = left.node + 1; i < nodes_.size(); ++i)
      node.solution = node.solution || nodes_[i].solution;
    nodes_.resize(left.node + 1);
  }
  node.state = TreeNode::State::Dead;
  nodes_[path_.back().node].size += node.size;
}

}  // namespace runut
