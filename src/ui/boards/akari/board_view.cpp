#include "ui/boards/akari/board_view.hpp"

namespace runut::akari {

Reply AkariView::pointer(const Position& position, const PointerEvent& event) {
  using Type = PointerEvent::Type;
  const Grid cells = grid(position);
  const int cell = cellUnder(cells, event.at);
  hovered_ = event.type == Type::Hover ? cell : kNoCell;
  if (event.type == Type::Cancel || !(cells == strokeGrid_)) stroke_.reset();
  if (event.type == Type::Down && cell != kNoCell && (!stroke_ || stroke_->id == event.id)) {
    stroke_ = Stroke{{cell}, event.secondary || event.extend, event.at, event.id};
    strokeGrid_ = cells;
  }
  if (!stroke_ || stroke_->id != event.id || event.type == Type::Hover) return {};
  extendStroke(cells, event.at);
  if (event.type != Type::Up) return {};

  const Stroke stroke = *std::exchange(stroke_, std::nullopt);
  const bool slidOff = stroke.tap() && !unitCell(cells, stroke.cells[0]).inset(-0.6F).contains(event.at);
  if (slidOff) return {};
  cursor = stroke.cells.back();
  return replyTo(position, stroke);
}

/// A drag takes in a cell only well inside it, which forgives drift and lets it cut corners.
void AkariView::extendStroke(Grid cells, Vec to) {
  const int samples = 1 + static_cast<int>(std::min((to - stroke_->at).length(), 200.F) * 5);
  for (int i = 1; i <= samples; ++i) {
    const Vec at = lerp(stroke_->at, to, static_cast<float>(i) / static_cast<float>(samples));
    const int last = stroke_->cells.back();
    const int cell = cellUnder(cells, at, last, stroke_->tap() ? 0.35F : 0.15F);
    if (cell != kNoCell && cell != last) stroke_->cells.push_back(cell);
  }
  stroke_->at = to;
}

std::string AkariView::pendingMove(const Position& position) const {
  if (!stroke_ || stroke_->tap() || !(grid(position) == strokeGrid_)) return {};
  return replyTo(position, *stroke_).move;
}

int AkariView::pointedAt(Grid cells) const {
  const int cell = stroke_ && stroke_->tap() ? stroke_->cells[0] : hovered_;
  return cells.contains(cell) ? cell : kNoCell;
}

bool AkariView::navigate(Grid cells, const KeyEvent& event) {
  if (event.key != Key::Home && event.key != Key::End) return moveCursor(cells, event);
  const bool home = event.key == Key::Home;
  const int row = event.control ? (home ? 0 : cells.height - 1) : cells.row(cursor);
  cursor = cells.at(row, home ? 0 : cells.width - 1);
  return true;
}

}  // namespace runut::akari
