//===- SplicedSource.cpp - One text from many files -----------------------===//

#include "Frontend/CFamily/SplicedSource.h"
#include "Frontend/Limits.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace mlir;
using namespace prev;
using namespace prev::cfamily;

/// A preprocessor puts a space after each token.
static size_t getRoomFor(const SourceFile &file) {
  return 2 * file.getText().size();
}

SplicedSource::SplicedSource(const SourceFile &mainFile,
                             const FrontendOptions &options)
    : mainFile(mainFile), options(options), pieces{{{}, &mainFile, {}}},
      capacity((kMaxExpansionMiB << 20) + getRoomFor(mainFile)) {}

const SourceFile &SplicedSource::addFile(StringRef name, StringRef bytes) {
  auto [file, isNew] = files.try_emplace(name, name, bytes);
  if (isNew)
    capacity += getRoomFor(file->second);
  return file->second;
}

const SourceFile *SplicedSource::readFile(StringRef path) {
  if (auto known = files.find(path); known != files.end())
    return &known->second;
  if (path.contains('\0'))
    return nullptr;
  if (options.findIncludedText)
    if (std::optional<std::string> given = options.findIncludedText(path))
      return &addFile(path, *given);
  if (!llvm::sys::fs::is_regular_file(path))
    return nullptr;
  auto buffer = llvm::MemoryBuffer::getFile(path);
  return buffer ? &addFile(path, (*buffer)->getBuffer()) : nullptr;
}

Span SplicedSource::append(StringRef piece, const SourceFile &file, Span origin,
                           std::optional<Span> directive) {
  Span span = {text.size(), text.size() + piece.size()};
  text += piece;
  pieces.push_back({span, &file, origin, directive});
  return span;
}

void SplicedSource::reportOverflow(Span span, Reporter &reporter) const {
  reporter.error(span, "includes and macros make the program more than " +
                           Twine(kMaxExpansionMiB) + " MiB longer");
}

const SplicedSource::Piece &SplicedSource::findPiece(size_t offset) const {
  return *std::prev(llvm::partition_point(
      pieces, [&](const Piece &piece) { return piece.span.begin <= offset; }));
}

/// A piece that is not a copy of its origin, as that of a macro, is all of it.
static size_t findOrigin(Span span, Span origin, size_t offset, bool isEnd) {
  if (span.end - span.begin == origin.end - origin.begin)
    return origin.begin + std::min(offset, span.end) - span.begin;
  return isEnd ? origin.end : origin.begin;
}

/// An empty span is just after something.
static bool isAfter(Span span) {
  return span.begin == span.end && span.begin > 0;
}

SplicedSource::Place SplicedSource::findStart(Span span) const {
  bool isEnd = isAfter(span);
  const Piece &piece = findPiece(span.begin - (isEnd ? 1 : 0));
  return {piece.file, piece.file->getPosition(findOrigin(
                          piece.span, piece.origin, span.begin, isEnd))};
}

static Location createRange(const SourceFile &file, SourcePosition begin,
                            SourcePosition end, MLIRContext *context) {
  return FileLineColRange::get(context, file.getName(), begin.line,
                               begin.column, end.line, end.column);
}

Location SplicedSource::locate(Span span, MLIRContext *context) const {
  auto [file, begin] = findStart(span);
  auto [lastFile, end] = findStart({span.end, span.end});
  if (lastFile != file ||
      std::pair(end.line, end.column) < std::pair(begin.line, begin.column))
    end = begin;
  Location place = createRange(*file, begin, end, context);
  std::optional<Span> directive =
      findPiece(span.begin - (isAfter(span) ? 1 : 0)).directive;
  if (!directive)
    return place;
  return CallSiteLoc::get(
      place, createRange(mainFile, mainFile.getPosition(directive->begin),
                         mainFile.getPosition(directive->end), context));
}
