// Finds the puzzles in a stream of bytes, in constant memory.
#pragma once

#include <functional>

#include "play/import/decoder.hpp"
#include "play/import/import.hpp"

namespace runut {

/// "Line 3: " and then the message.
Error atLine(int line, const Error& error);

class PuzzleReader {
public:
  enum class Scope : std::uint8_t { AnyGame, OneGame };
  using Sink = std::function<void(Result<Found>)>;

  PuzzleReader(const Game* game, Scope scope, Sink sink)
      : game_(game), scope_(scope), sink_(std::move(sink)) {}

  /// Returns whether it wants more.
  bool feed(std::string_view bytes, bool last);
  void stop() { stopped_ = true; }

private:
  void readLine(std::string_view line);
  void readRows();
  void emit(const Result<PuzzlePtr>& puzzle, int line);

  const Game* game_;
  Scope scope_;
  Sink sink_;
  importing::Decoder decoder_;
  std::string text_;
  std::vector<std::string> rows_;
  int line_ = 0;
  bool stopped_ = false;
};

}  // namespace runut
