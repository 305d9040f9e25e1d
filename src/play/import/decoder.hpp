// Turns bytes into UTF-8 with line feeds, a piece at a time.
#pragma once

#include <string>
#include <string_view>

#include "core/result.hpp"

namespace runut::importing {

/// Reads UTF-8, UTF-16 and UTF-32. A byte that is not UTF-8 reads as Windows-1252: puzzles are written in
/// ASCII, so a wrong guess at a code page can spoil only a title.
class Decoder {
public:
  /// Appends what `bytes` decode to. It fails on bytes that are not text.
  Result<> decode(std::string_view bytes, bool last, std::string& text);

private:
  Result<> detectEncoding(std::string_view& bytes);
  /// Each consumes all of `bytes` but a character that the next piece will complete.
  void decodeNarrow(std::string_view& bytes, bool last, std::string& text);
  void decodeWide(std::string_view& bytes, std::string& text);
  void put(char32_t point, std::string& text);

  int unitBytes_ = 0;  ///< 0 until the encoding is known.
  bool bigEndian_ = false;
  bool binary_ = false;
  std::size_t returns_ = 0;  ///< Carriage returns that a line feed may yet follow.
  std::string held_;
};

}  // namespace runut::importing
