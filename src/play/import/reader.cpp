#include "play/import/reader.hpp"

#include "core/strings.hpp"
#include "play/catalogue.hpp"

namespace runut {

Error atLine(int line, const Error& error) {
  return fail("Line {0}: {1}", "Baris {0}: {1}", line, error.message);
}

bool PuzzleReader::feed(std::string_view bytes, bool last) {
  if (const auto decoded = decoder_.decode(bytes, last, text_); !decoded) {
    sink_(decoded.error());
    return false;
  }
  auto lines = split(text_, '\n');
  const std::string rest(lines.back());
  if (!last) lines.pop_back();
  for (const auto line : lines) readLine(trim(line));
  text_ = rest;
  if (last) readRows();
  return !last && !stopped_;
}

void PuzzleReader::readLine(std::string_view line) {
  ++line_;
  const int side = game_->gridSyntax().side;
  if (line.empty()) return readRows();
  if (const auto colon = line.find(':'); colon != std::string_view::npos && colon < 40) {
    if (isDigit(line.front())) return emit(game_->parseForeign(Source::Tatham, line), line_);
    const auto fragment = line.substr(line.find('#') + 1);
    return emit(parseId(fragment.substr(0, fragment.find('&'))), line_);
  }
  if (side == 0 || std::ssize(line) < side * side) return rows_.push_back(std::string(line));
  for (int row = 0; row < side; ++row) rows_.emplace_back(line.substr(row * side, side));
  readRows();
}

void PuzzleReader::readRows() {
  if (!rows_.empty()) emit(game_->parseRows(std::exchange(rows_, {})), line_);
}

void PuzzleReader::emit(const Result<PuzzlePtr>& puzzle, int line) {
  if (stopped_) return;
  if (!puzzle) return sink_(atLine(line, puzzle.error()));
  if (scope_ == Scope::OneGame && &(*puzzle)->game() != game_) {
    return sink_(atLine(line, fail("This is another game's puzzle.", "Ini teka-teki permainan lain.")));
  }
  sink_(Found{*puzzle, line, {}});
}

}  // namespace runut
