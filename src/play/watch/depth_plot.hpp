// Depth over time, in a fixed number of columns that each cover twice as many steps whenever they run out.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace runut {

class DepthPlot {
public:
  struct Column {
    int least = 0;
    int most = 0;
  };
  static constexpr std::size_t kColumns = 256;

  /// Takes the depth after the next step.
  void add(int depth) {
    if ((steps_++ & (stride_ - 1)) == 0) openColumn(depth);
    Column& column = columns_.back();
    column.least = std::min(column.least, depth);
    column.most = std::max(column.most, depth);
  }

  const std::vector<Column>& columns() const { return columns_; }
  std::uint64_t stepsPerColumn() const { return stride_; }
  std::uint64_t steps() const { return steps_; }

private:
  void openColumn(int depth) {
    if (columns_.size() == kColumns) {
      for (std::size_t i = 0; i < kColumns / 2; ++i) {
        columns_[i] = {std::min(columns_[2 * i].least, columns_[2 * i + 1].least),
                       std::max(columns_[2 * i].most, columns_[2 * i + 1].most)};
      }
      columns_.resize(kColumns / 2);
      stride_ *= 2;
    }
    columns_.push_back({depth, depth});
  }

  std::vector<Column> columns_;
  std::uint64_t stride_ = 1;
  std::uint64_t steps_ = 0;
};

}  // namespace runut
