// What the play view and the editor share: the gesture, and moving about by keyboard.
#pragma once

#include "puzzles/akari/board.hpp"
#include "ui/boards/view.hpp"

namespace runut::akari {

/// A press, and the cells that it has been dragged over, from the first on.
struct Stroke {
  std::vector<int> cells;
  bool secondary = false;
  Vec at = {};
  int id = 0;

  bool tap() const { return cells.size() == 1; }
};

class AkariView : public BoardView {
public:
  Reply pointer(const Position& position, const PointerEvent& event) final;

protected:
  /// What a finished stroke does. Enter is a tap on the cursor's cell.
  virtual Reply replyTo(const Position& position, const Stroke& stroke) const = 0;

  /// The move that the stroke under way would make, to be drawn before it is.
  std::string pendingMove(const Position& position) const;
  /// The cell under a press that has not been dragged, else under the mouse, else kNoCell.
  int pointedAt(Grid cells) const;
  /// Moves the cursor if the event is an arrow, Home or End, and says whether it was.
  bool navigate(Grid cells, const KeyEvent& event);

private:
  void extendStroke(Grid cells, Vec to);

  std::optional<Stroke> stroke_;
  Grid strokeGrid_;  ///< Undo can resize a draft under a finger.
  int hovered_ = kNoCell;
};

std::unique_ptr<BoardView> makePlayView();
std::unique_ptr<BoardView> makeEditView();

}  // namespace runut::akari
