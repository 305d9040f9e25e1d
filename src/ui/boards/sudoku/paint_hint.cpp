// Draws the marks of a hint or a check over the board.
#include "ui/boards/sudoku/paint.hpp"

namespace runut::sudoku {
namespace {

constexpr float kBadgeRadius = 0.155F;

bool isLink(const Mark& mark) {
  return mark.role == Mark::Role::StrongLink || mark.role == Mark::Role::WeakLink;
}

/// A link between candidates bows, so that it runs beside those that lie in line with it and not over them.
void drawLink(Canvas& canvas, const Mark& mark, bool directed, const Theme& theme) {
  const Vec from = candidateSpot(mark.cell, mark.value);
  const Vec to = candidateSpot(mark.toCell, mark.toValue);
  const float length = (to - from).length();
  const Vec along = (to - from) * (1 / length);
  const float width = std::max(0.035F, 1.25F * canvas.pixel());
  if (mark.value == 0) {
    canvas.dashedLine(from + along * 0.45F, to, theme.warm, width, 0.12F);
    return;
  }
  const Vec bend = lerp(from, to, 0.5F) + Vec(along.y, -along.x) * std::min(0.3F, length * 0.16F);
  const int pieces = 2 * static_cast<int>(length * 4) + 1;
  std::vector<Vec> curve;
  for (int i = 0; i <= pieces; ++i) {
    const float t = static_cast<float>(i) / static_cast<float>(pieces);
    curve.push_back(lerp(lerp(from, bend, t), lerp(bend, to, t), t));
  }
  const Color color = markColor(theme, mark.role);
  if (directed) {
    const Vec heading = (to - bend) * (1 / (to - bend).length());
    canvas.arrow(to - heading * (kBadgeRadius + 0.17F), to - heading * kBadgeRadius, color, width, 0.17F);
  }
  if (mark.role == Mark::Role::StrongLink) return canvas.strokePath(curve, color, width);
  for (int i = 0; i < pieces; i += 2) canvas.line(curve[i], curve[i + 1], color, width * 0.8F);
}

/// Each role has a shape of its own: a disc, a square, or a ring struck through.
void drawBadge(Canvas& canvas, const Mark& mark, const Theme& theme) {
  const Vec at = candidateSpot(mark.cell, mark.value);
  const Color color = markColor(theme, mark.role);
  Color figure = theme.onAccent;
  if (mark.role == Mark::Role::Remove) {
    canvas.fillCircle(at, kBadgeRadius, theme.wash(color));
    canvas.strokeCircle(at, kBadgeRadius, color, 0.025F);
    for (const float side : {-1.F, 1.F}) {  // The stroke stops short of the digit, which must stay legible.
      canvas.line(at + Vec(0.1F, -0.1F) * side, at + Vec(0.17F, -0.17F) * side, color, 0.035F);
    }
    figure = color;
  } else if (mark.role == Mark::Role::Other) {
    canvas.fillRect(Rect::around(at, 0.29F, 0.29F), color, 0.06F);
  } else {
    canvas.fillCircle(at, kBadgeRadius, color);
    if (mark.role == Mark::Role::Reason) figure = kLightTheme.ink;
  }
  drawDigit(canvas, at, mark.value, kMarkSize, figure, Weight::Bold);
}

void drawCellMark(Canvas& canvas, const Mark& mark, const Theme& theme) {
  const Rect square = squareOf(mark.cell);
  const Color color = markColor(theme, mark.role);
  if (mark.role == Mark::Role::Reason) {
    canvas.strokeCircle(square.centre(), 0.41F, color, 0.06F);
  } else if (mark.role == Mark::Role::Remove) {
    canvas.cross(square.centre(), 0.1F, color, 0.045F);
  } else if (mark.role == Mark::Role::Error) {
    canvas.strokeRect(square.inset(0.05F), color, 0.05F, 0.1F);
    const Vec corner(square.right() - 0.17F, square.y + 0.17F);
    canvas.fillCircle(corner, 0.14F, color);
    canvas.cross(corner, 0.05F, theme.surface, 0.035F);
  }
}

}  // namespace

bool showsCandidates(std::span<const Mark> marks) {
  return std::any_of(marks.begin(), marks.end(),
                     [](const Mark& mark) { return mark.value != 0 && mark.role != Mark::Role::Target; });
}

void drawHint(Canvas& canvas, const std::array<DigitSet, 81>& candidates, const Look& look) {
  const Theme& theme = look.theme;
  const bool detailed = showsCandidates(look.marks);
  Cells deadEnd;  // Where a forcing chain, whose links run one way, ends in a contradiction.
  for (const Mark& mark : look.marks) {
    if (mark.role == Mark::Role::Other && mark.value == 0) deadEnd.add(mark.cell);
  }
  drawOutline(canvas, deadEnd, theme.bad, 0.06F);
  for (const Mark& mark : look.marks) {
    if (isLink(mark)) drawLink(canvas, mark, deadEnd.any(), theme);
  }
  for (int cell = 0; detailed && cell < 81; ++cell) {
    for (const int digit : eachDigit(candidates[cell])) {
      drawDigit(canvas, candidateSpot(cell, digit), digit, kMarkSize, theme.muted);
    }
  }
  for (const Mark& mark : look.marks) {
    if (isLink(mark)) continue;
    if (mark.value == 0) {
      drawCellMark(canvas, mark, theme);
    } else if (detailed) {
      drawBadge(canvas, mark, theme);
    } else {
      const Rect square = squareOf(mark.cell);
      canvas.fillRect(square.inset(0.07F), theme.good, 0.14F);
      drawDigit(canvas, square.centre(), mark.value, kDigitSize, theme.onAccent, Weight::Bold);
    }
  }
}

}  // namespace runut::sudoku
