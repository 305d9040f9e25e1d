// Stand-ins for two library functions that the page never needs, but that would keep 15 KB in its download.
// scripts/cmake/Page.cmake has the linker wrap them.
extern "C" {

/// ImFontAtlas::AddFontDefault(), which holds Dear ImGui's own font.
void* __wrap__ZN11ImFontAtlas14AddFontDefaultEPK12ImFontConfig(void*, const void*) { return nullptr; }

/// Its table names every function of OpenGL. Those that we call are linked directly.
void* __wrap_eglGetProcAddress(const char*) { return nullptr; }
}
