#include "ui/kit/mirror.hpp"

namespace runut {

Json mirrorBox(Rect rect) {
  std::string text;
  for (const float length : {rect.x, rect.y, rect.w, rect.h}) {
    text += (text.empty() ? "[" : ",") + std::to_string(std::lround(length * 10)) + "e-1";
  }
  return Json::raw(text + "]");
}

Json mirrorOf(const Controls& controls) {
  constexpr const char* kRoles[] = {"button", "switch", "slider", "text", "heading", "board", "picture"};
  Json nodes = Json::array();
  for (const Node& node : controls.nodes()) {
    if (node.role == Node::Role::Surface) continue;
    Json item = Json::object();
    item.set("id", node.id).set("role", kRoles[static_cast<int>(node.role)]).set("label", node.label);
    item.set("box", mirrorBox(node.rect));
    if (!node.clip.contains(node.rect.centre())) item.set("clipped", true);
    if (!node.detail.empty()) item.set("detail", node.detail);
    if (node.on) item.set("on", *node.on);
    if (node.disabled) item.set("disabled", true);
    if (node.wheel) item.set("zoomable", true);
    if (node.setValue) item.set("value", std::llround(node.value)).set("most", std::llround(node.most));
    if (node.cells) item.set("rows", node.cells());
    nodes.push(std::move(item));
  }
  return nodes;
}

}  // namespace runut
