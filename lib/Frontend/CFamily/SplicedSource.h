//===- SplicedSource.h - One text from many files ---------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_SPLICEDSOURCE_H
#define PREV_FRONTEND_CFAMILY_SPLICEDSOURCE_H

#include "Frontend/Reporter.h"

#include "llvm/ADT/StringMap.h"

namespace prev::cfamily {

/// What the parser reads: pieces of a program and of the files that it
/// includes. A span of this text leads back to the place where the user wrote
/// it.
class SplicedSource {
public:
  SplicedSource(const SourceFile &mainFile, const FrontendOptions &options);

  const SourceFile &getMainFile() const { return mainFile; }
  llvm::StringRef getText() const { return text; }

  /// Returns null unless `path` is a regular file that can be read.
  const SourceFile *readFile(llvm::StringRef path);
  const SourceFile &addFile(llvm::StringRef name, llvm::StringRef bytes);

  /// Adds a piece that stands for `origin` in `file`, and returns its span.
  /// `directive` is the include in the main file that has led to `file`.
  Span append(llvm::StringRef piece, const SourceFile &file, Span origin,
              std::optional<Span> directive = std::nullopt);
  void separate(char space) { text += space; }
  /// Returns how long the text may get, given the files that have been read.
  size_t getCapacity() const { return capacity; }
  void reportOverflow(Span span, Reporter &reporter) const;

  struct Place {
    const SourceFile *file;
    SourcePosition position;
  };
  Place findStart(Span span) const;
  /// In an included file, this is a call site whose caller is the directive.
  mlir::Location locate(Span span, mlir::MLIRContext *context) const;

private:
  struct Piece {
    Span span;
    const SourceFile *file;
    Span origin;
    std::optional<Span> directive = std::nullopt;
  };
  const Piece &findPiece(size_t offset) const;

  const SourceFile &mainFile;
  const FrontendOptions &options;
  llvm::StringMap<SourceFile> files;
  std::string text;
  std::vector<Piece> pieces;
  size_t capacity;
};

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_SPLICEDSOURCE_H
