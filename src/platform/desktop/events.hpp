// SDL's events, as the App's.
#pragma once

#include <SDL.h>

#include "ui/app/app.hpp"

namespace runut {

void deliver(const SDL_Event& event, App& app);

/// Opens a file; returns whether it could be read.
bool openFile(const char* path, App& app);

}  // namespace runut
