// The screen as data, from which the page builds the elements that screen readers and the Tab key use.
#pragma once

#include "ui/kit/controls.hpp"

namespace runut {

/// An array of nodes, in the form that shell/mirror.js describes.
Json mirrorOf(const Controls& controls);

/// [x, y, width, height], to a tenth of a pixel.
Json mirrorBox(Rect rect);

}  // namespace runut
