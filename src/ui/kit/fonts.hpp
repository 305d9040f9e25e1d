// The page's fonts, as TrueType files. assets/fonts.mjs writes their definitions at build time.
#pragma once

namespace runut::fonts {

extern const unsigned char kRegular[];
extern const int kRegularSize;
extern const unsigned char kBold[];
extern const unsigned char kIcons[];
/// The code point of each Icon in kIcons.
extern const char32_t kIconPoints[];

}  // namespace runut::fonts
