//===- Document.h - A file that an editor has open --------------*- C++ -*-===//

#ifndef PREV_TOOLS_LANGUAGESERVER_DOCUMENT_H
#define PREV_TOOLS_LANGUAGESERVER_DOCUMENT_H

#include "Frontend/Index.h"
#include "Tools/LanguageServer/EditorText.h"

#include "llvm/Support/LSP/Protocol.h"

namespace prev {

/// One version of a file in one of our languages.
class Document {
public:
  Document(const llvm::lsp::URIForFile &uri, EditorText text, Language language)
      : uri(uri), source(uri.file(), text.get()), text(std::move(text)),
        language(language) {}

  using IncludeFinder = decltype(FrontendOptions::findIncludedText);
  std::vector<llvm::lsp::Diagnostic>
  diagnose(const IncludeFinder &findIncludedText) const;
  std::optional<llvm::lsp::Hover> hover(llvm::lsp::Position position);
  std::vector<llvm::lsp::Location> findDefinition(llvm::lsp::Position position);
  std::vector<llvm::lsp::DocumentSymbol> getOutline();

private:
  const Index &getIndex();
  size_t getMarkSize() const;
  size_t toOffset(llvm::lsp::Position position) const;
  size_t toOffset(SourcePosition position) const;
  llvm::lsp::Range toRange(Span span) const;
  llvm::lsp::Location toLocation(mlir::Location loc) const;
  std::vector<llvm::lsp::DocumentSymbol>
  toSymbols(llvm::ArrayRef<OutlineEntry> entries) const;

  llvm::lsp::URIForFile uri;
  SourceFile source;
  EditorText text;
  Language language;
  /// Built when it is first asked for, and not at each key.
  std::optional<Index> index;
};

} // namespace prev

#endif // PREV_TOOLS_LANGUAGESERVER_DOCUMENT_H
