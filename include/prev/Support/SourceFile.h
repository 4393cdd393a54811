//===- SourceFile.h - The text of a program ---------------------*- C++ -*-===//

#ifndef PREV_SUPPORT_SOURCEFILE_H
#define PREV_SUPPORT_SOURCEFILE_H

#include "llvm/ADT/StringRef.h"

#include <string>
#include <vector>

namespace prev {

/// A place in a source file. Both numbers count from 1.
struct SourcePosition {
  unsigned line;
  unsigned column;
};

/// A source file, as the same text however it was saved: with a byte-order
/// mark, as UTF-16, or with any kind of line ending.
class SourceFile {
public:
  SourceFile(llvm::StringRef name, llvm::StringRef bytes);

  llvm::StringRef getName() const { return name; }
  llvm::StringRef getText() const { return text; }

  /// Maps an offset in the text to a position. Tab stops are 8 columns apart.
  SourcePosition getPosition(size_t offset) const;

  /// Returns a line without its ending, or an empty one past the last.
  llvm::StringRef getLine(unsigned line) const;

private:
  /// A known position, after which each byte is one column.
  struct Landmark {
    size_t offset;
    SourcePosition position;
  };

  std::string name;
  std::string text;
  std::vector<Landmark> landmarks;
  /// For each stretch of the text, the landmark at or before its start.
  std::vector<size_t> firstLandmarks;
};

} // namespace prev

#endif // PREV_SUPPORT_SOURCEFILE_H
