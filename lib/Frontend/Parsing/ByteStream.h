//===- ByteStream.h - Feeds source text to an ANTLR lexer -------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_BYTESTREAM_H
#define PREV_FRONTEND_PARSING_BYTESTREAM_H

#include "llvm/ADT/StringRef.h"

#include <CharStream.h>

namespace prev {

/// Each byte is one symbol. ANTLR's own stream copies the text to 32-bit
/// characters, and throws on bytes that are not UTF-8, which comments may hold.
class ByteStream final : public antlr4::CharStream {
public:
  explicit ByteStream(llvm::StringRef text) : text(text) {}

  size_t LA(ssize_t distance) override {
    size_t offset = position + distance - (distance > 0 ? 1 : 0);
    return offset < text.size() ? text.bytes_begin()[offset] : EOF;
  }
  void consume() override { ++position; }
  size_t index() override { return position; }
  void seek(size_t offset) override { position = offset; }
  size_t size() override { return text.size(); }

  // The whole text stays in memory, so there is nothing to mark.
  ssize_t mark() override { return -1; }
  void release(ssize_t) override {}

  std::string getText(const antlr4::misc::Interval &range) override {
    return text.slice(range.a, range.b + 1).str();
  }
  std::string toString() const override { return text.str(); }
  std::string getSourceName() const override { return UNKNOWN_SOURCE_NAME; }

private:
  llvm::StringRef text;
  size_t position = 0;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_BYTESTREAM_H
