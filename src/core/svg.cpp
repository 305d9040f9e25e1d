#include "core/svg.hpp"

#include <cstdio>

namespace runut {
namespace {

std::string svgNumber(float value) {
  char digits[32];
  std::snprintf(digits, sizeof digits, "%.7g", std::round(static_cast<double>(value) * 100) / 100);
  return digits;
}

std::string svgAttribute(std::string_view name, const std::string& value) {
  return " " + std::string(name) + "=\"" + value + "\"";
}

std::string svgPaint(const char* name, const char* opacityName, Color color) {
  char hex[8];
  std::snprintf(hex, sizeof hex, "#%02x%02x%02x", color.r, color.g, color.b);
  const float opacity = static_cast<float>(color.a) / 255;
  return svgAttribute(name, hex) + (color.a == 255 ? "" : svgAttribute(opacityName, svgNumber(opacity)));
}

std::string svgFill(Color color) { return svgPaint("fill", "fill-opacity", color); }

}  // namespace

std::string escapeMarkup(std::string_view text) {
  std::string out;
  for (const char c : text) {
    switch (c) {
      case '&': out += "&amp;"; break;
      case '<': out += "&lt;"; break;
      case '>': out += "&gt;"; break;
      case '"': out += "&quot;"; break;
      default: out += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return out;
}

void SvgCanvas::place(Vec origin, float zoom) {
  origin_ = origin;
  zoom_ = zoom;
}

Rect SvgCanvas::visible() const {
  return {(area_.x - origin_.x) / zoom_, (area_.y - origin_.y) / zoom_, area_.w / zoom_, area_.h / zoom_};
}

std::string SvgCanvas::svg() const {
  const std::string width = svgNumber(area_.w * scale_);
  const std::string height = svgNumber(area_.h * scale_);
  return "<svg xmlns=\"http://www.w3.org/2000/svg\"" +
         svgAttribute("viewBox", "0 0 " + width + " " + height) + svgAttribute("width", width) +
         svgAttribute("height", height) +
         " font-family=\"Inter, Helvetica, Arial, sans-serif\" stroke-linecap=\"round\">\n" + body_ +
         "</svg>\n";
}

std::string SvgCanvas::length(const char* name, float value) const {
  return svgAttribute(name, svgNumber(value / pixel()));
}

std::string SvgCanvas::point(const char* xName, const char* yName, Vec at) const {
  return svgAttribute(xName, svgNumber(toPixels(at).x)) + svgAttribute(yName, svgNumber(toPixels(at).y));
}

std::string SvgCanvas::box(Rect rect, float radius) const {
  return "<rect" + point("x", "y", rect.origin()) + length("width", rect.w) + length("height", rect.h) +
         (radius > 0 ? length("rx", radius) : "");
}

std::string SvgCanvas::circle(Vec centre, float radius) const {
  return "<circle" + point("cx", "cy", centre) + length("r", radius);
}

std::string SvgCanvas::pointList(std::span<const Vec> points) const {
  std::string list;
  for (const Vec at : points) {
    list += (list.empty() ? "" : " ") + svgNumber(toPixels(at).x) + "," + svgNumber(toPixels(at).y);
  }
  return svgAttribute("points", list);
}

std::string SvgCanvas::outline(Color color, float width) const {
  return " fill=\"none\"" + svgPaint("stroke", "stroke-opacity", color) + length("stroke-width", width);
}

void SvgCanvas::fillRect(Rect rect, Color color, float radius) {
  body_ += box(rect, radius) + svgFill(color) + "/>\n";
}

void SvgCanvas::strokeRect(Rect rect, Color color, float width, float radius) {
  body_ += box(rect.inset(width / 2), radius - width / 2) + outline(color, width) + "/>\n";
}

void SvgCanvas::fillCircle(Vec centre, float radius, Color color) {
  body_ += circle(centre, radius) + svgFill(color) + "/>\n";
}

void SvgCanvas::strokeCircle(Vec centre, float radius, Color color, float width) {
  body_ += circle(centre, radius) + outline(color, width) + "/>\n";
}

void SvgCanvas::shadeCircle(Vec centre, float radius, Vec focus, Color inner, Color outer) {
  const std::string name = "shade" + std::to_string(++gradients_);
  body_ += "<radialGradient gradientUnits=\"userSpaceOnUse\"" + svgAttribute("id", name) +
           point("cx", "cy", centre) + point("fx", "fy", focus) + length("r", radius) +
           "><stop offset=\"0\"" + svgPaint("stop-color", "stop-opacity", inner) + "/><stop offset=\"1\"" +
           svgPaint("stop-color", "stop-opacity", outer) + "/></radialGradient>" + circle(centre, radius) +
           svgAttribute("fill", "url(#" + name + ")") + "/>\n";
}

void SvgCanvas::fillPolygon(std::span<const Vec> points, Color color) {
  body_ += "<polygon" + pointList(points) + svgFill(color) + "/>\n";
}

void SvgCanvas::strokePath(std::span<const Vec> points, Color color, float width) {
  body_ += "<polyline" + pointList(points) + outline(color, width) + " stroke-linejoin=\"round\"/>\n";
}

void SvgCanvas::text(Vec at, std::string_view words, float size, Color color, Weight weight, Align align) {
  constexpr float kHalfDigitHeight = 0.364F;
  constexpr const char* kAnchors[] = {"start", "middle", "end"};
  body_ += "<text" + point("x", "y", at + Vec(0, size * kHalfDigitHeight)) + length("font-size", size) +
           svgAttribute("text-anchor", kAnchors[static_cast<int>(align)]) +
           (weight == Weight::Bold ? " font-weight=\"600\"" : "") + svgFill(color) + ">" +
           escapeMarkup(words) + "</text>\n";
}

}  // namespace runut
