//===- Document.cpp - A file that an editor has open ----------------------===//

#include "Tools/LanguageServer/Document.h"
#include "Frontend/Languages.h"
#include "Support/Columns.h"
#include "prev/Frontend/DiagnosticPrinter.h"

#include "mlir/IR/BuiltinAttributes.h"

using namespace llvm;
using namespace prev;

//===----------------------------------------------------------------------===//
// Positions
//===----------------------------------------------------------------------===//

/// The source is the editor's text without its byte-order mark.
size_t Document::getMarkSize() const {
  return text.get().size() - source.getText().size();
}

size_t Document::toOffset(lsp::Position position) const {
  return std::max(text.toOffset(position), getMarkSize()) - getMarkSize();
}

size_t Document::toOffset(SourcePosition position) const {
  StringRef line = source.getLine(position.line);
  if (!line.data())
    return source.getText().size();
  size_t length = 0;
  for (unsigned column = 1;
       length < line.size() &&
       (column < position.column || getColumnWidth(line[length], column) == 0);
       ++length)
    column += getColumnWidth(line[length], column);
  return line.data() - source.getText().data() + length;
}

lsp::Range Document::toRange(Span span) const {
  return {text.toPosition(getMarkSize() + span.begin),
          text.toPosition(getMarkSize() + span.end)};
}

/// In an included file, it knows only the line.
lsp::Location Document::toLocation(mlir::Location loc) const {
  auto range = loc->findInstanceOf<mlir::FileLineColRange>();
  if (!range)
    return {uri, {}};
  if (range.getFilename() == source.getName())
    return {uri, toRange({toOffset(SourcePosition{range.getStartLine(),
                                                  range.getStartColumn()}),
                          toOffset(SourcePosition{range.getEndLine(),
                                                  range.getEndColumn()})})};
  std::optional<lsp::URIForFile> other =
      expectedToOptional(lsp::URIForFile::fromFile(range.getFilename()));
  if (!other)
    return {uri, {}};
  return {*other, lsp::Position(static_cast<int>(range.getStartLine()) - 1)};
}

//===----------------------------------------------------------------------===//
// Answers
//===----------------------------------------------------------------------===//

static std::string toText(const Twine &bytes) {
  std::string text = bytes.str();
  return json::isUTF8(text) ? text : json::fixUTF8(text);
}

std::vector<lsp::Diagnostic>
Document::diagnose(const IncludeFinder &findIncludedText) const {
  std::vector<lsp::Diagnostic> found;
  mlir::MLIRContext context(mlir::MLIRContext::Threading::DISABLED);
  mlir::ScopedDiagnosticHandler handler(&context, [&](mlir::Diagnostic &ours) {
    lsp::Diagnostic &theirs = found.emplace_back();
    theirs.source = "prev";
    theirs.message = toText(ours.str() + getDiagnosticTags(ours));
    theirs.severity = ours.getSeverity() == mlir::DiagnosticSeverity::Error
                          ? lsp::DiagnosticSeverity::Error
                      : ours.getSeverity() == mlir::DiagnosticSeverity::Warning
                          ? lsp::DiagnosticSeverity::Warning
                          : lsp::DiagnosticSeverity::Information;
    auto &related = theirs.relatedInformation.emplace();
    lsp::Location place = toLocation(ours.getLocation());
    if (place.uri == uri) {
      theirs.range = place.range;
    } else {
      if (auto included = dyn_cast<mlir::CallSiteLoc>(ours.getLocation()))
        theirs.range = toLocation(included.getCaller()).range;
      related.emplace_back(place, theirs.message);
      theirs.message = toText("in " + place.uri.file() + ": " + theirs.message);
    }
    for (mlir::Diagnostic &note : ours.getNotes())
      related.emplace_back(toLocation(note.getLocation()), toText(note.str()));
  });
  FrontendOptions options;
  options.language = language;
  options.errorLimit = 100;
  options.findIncludedText = findIncludedText;
  (void)checkSource(source, &context, options);
  return found;
}

const Index &Document::getIndex() {
  if (!index)
    index = buildIndex(source, language);
  return *index;
}

std::optional<lsp::Hover> Document::hover(lsp::Position position) {
  const Occurrence *occurrence = getIndex().find(toOffset(position));
  if (!occurrence)
    return std::nullopt;
  lsp::Hover answer(toRange(occurrence->span));
  answer.contents.value = "```" + getLanguageInfo(language).name.str() + "\n" +
                          occurrence->description + "\n```";
  return answer;
}

std::vector<lsp::Location> Document::findDefinition(lsp::Position position) {
  const Occurrence *occurrence = getIndex().find(toOffset(position));
  if (!occurrence || !occurrence->definition)
    return {};
  return {{uri, toRange(*occurrence->definition)}};
}

std::vector<lsp::DocumentSymbol>
Document::toSymbols(ArrayRef<OutlineEntry> entries) const {
  // In the order of `OutlineEntry::Kind`.
  constexpr lsp::SymbolKind kKinds[] = {
      lsp::SymbolKind::Struct, lsp::SymbolKind::Variable,
      lsp::SymbolKind::Function, lsp::SymbolKind::Field};
  std::vector<lsp::DocumentSymbol> symbols;
  for (const OutlineEntry &entry : entries) {
    lsp::DocumentSymbol &symbol = symbols.emplace_back(
        source.getText().slice(entry.name.begin, entry.name.end),
        kKinds[entry.kind], toRange(entry.whole), toRange(entry.name));
    symbol.detail = entry.detail;
    symbol.children = toSymbols(entry.children);
  }
  return symbols;
}

std::vector<lsp::DocumentSymbol> Document::getOutline() {
  return toSymbols(getIndex().outline);
}
