#include "play/import/import.hpp"

#include "core/strings.hpp"
#include "play/catalogue.hpp"
#include "play/import/decoder.hpp"

namespace runut {

Task<Result<Imported>> importAll(std::string bytes, const Game*) {
  const auto text = decodeText(bytes);
  if (!text) co_return text.error();
  Imported imported;
  int number = 0;
  for (const std::string_view line : split(*text, '\n')) {
    ++number;
    if (trim(line).empty()) continue;
    const std::string_view fragment = trim(line.substr(line.find('#') + 1));
    const auto puzzle = parseId(fragment.substr(0, fragment.find('&')));
    if (!puzzle) {
      if (imported.errors.size() < kMaxImportedErrors) imported.errors.push_back(puzzle.error());
    } else if (imported.puzzles.size() < kMaxImportedPuzzles) {
      imported.puzzles.push_back({*puzzle, number, {}});
    } else {
      ++imported.more;
    }
    co_yield Checkpoint{};
  }
  if (!imported.puzzles.empty()) co_return imported;
  if (!imported.errors.empty()) co_return imported.errors.front();
  co_return fail("The input is empty.", "Masukan kosong.");
}

Result<std::string> decodeText(std::string_view bytes) {
  if (bytes.size() > kMaxImportBytes) {
    return fail("The input is past the limit of {0} MB.", "Masukan melewati batas {0} MB.",
                kMaxImportBytes >> 20);
  }
  std::string text;
  if (const auto decoded = importing::Decoder().decode(bytes, true, text); !decoded) return decoded.error();
  return text;
}

}  // namespace runut
