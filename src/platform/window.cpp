#include "platform/window.hpp"

#include <GLES2/gl2.h>
#include <SDL.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

namespace runut {

std::unique_ptr<Window> Window::open(Vec size) {
  // Not SDL_Init(), which would link the sound and the joysticks into the page.
  if (SDL_VideoInit(nullptr) != 0) return nullptr;
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  SDL_Window* window = SDL_CreateWindow("Runut", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                        static_cast<int>(size.x), static_cast<int>(size.y),
                                        SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (window == nullptr || SDL_GL_CreateContext(window) == nullptr) return nullptr;
  return std::unique_ptr<Window>(new Window(window));
}

Window::Window(SDL_Window* window) : window_(window) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  glyphs_ = std::make_unique<Glyphs>(*ImGui::GetIO().Fonts);
  ImGui_ImplOpenGL3_Init();
  // One draw list is the whole picture. ImGui::NewFrame() would set this up too, but it would also link Dear
  // ImGui's windows and navigation into the page.
  ImDrawListSharedData& shared = *ImGui::GetDrawListSharedData();
  shared.TexUvWhitePixel = ImGui::GetIO().Fonts->TexUvWhitePixel;
  shared.InitialFlags = ImDrawListFlags_AntiAliasedLines | ImDrawListFlags_AntiAliasedFill;
  shared.SetCircleTessellationMaxError(0.15F);
  list_ = std::make_unique<ImDrawList>(&shared);
}

Window::~Window() {
  list_.reset();
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
  SDL_DestroyWindow(window_);
}

void Window::restore() {
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  glyphs_->clear();
}

void Window::uploadGlyphs() {
  glBindTexture(GL_TEXTURE_2D,
                static_cast<GLuint>(reinterpret_cast<std::uintptr_t>(ImGui::GetIO().Fonts->TexID)));
  for (const Glyphs::Patch& patch : glyphs_->takePatches()) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, patch.x, patch.y, patch.width, patch.height, GL_RGBA, GL_UNSIGNED_BYTE,
                    patch.pixels.data());
  }
}

void Window::draw(App& app, const Surroundings& surroundings) {
  // The Painter works in the screen's own pixels.
  const ImVec2 size(std::round(surroundings.size.x * surroundings.ratio),
                    std::round(surroundings.size.y * surroundings.ratio));
  ImGui_ImplOpenGL3_NewFrame();
  const auto compose = [&] {
    list_->_ResetForNewFrame();
    list_->PushTextureID(ImGui::GetIO().Fonts->TexID);
    list_->PushClipRect({0, 0}, size);
    app.draw(*list_);
  };
  compose();
  if (glyphs_->overflowed()) {
    glyphs_->clear();
    compose();
  }
  uploadGlyphs();
  const Color page = app.background();
  const auto share = [](std::uint8_t channel) { return static_cast<float>(channel) / 255; };
  glClearColor(share(page.r), share(page.g), share(page.b), 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImDrawData frame;
  frame.DisplaySize = size;
  frame.FramebufferScale = {1, 1};
  frame.AddDrawList(list_.get());
  ImGui_ImplOpenGL3_RenderDrawData(&frame);
}

}  // namespace runut
