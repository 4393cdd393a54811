//===- Document.h - A file that an editor has open --------------*- C++ -*-===//

#ifndef PREV_LANGUAGESERVER_DOCUMENT_H
#define PREV_LANGUAGESERVER_DOCUMENT_H

#include "Frontend/Index.h"

#include "llvm/Support/LSP/Protocol.h"

namespace prev {

/// One version of a file. It answers in the protocol's positions, which count
/// from 0, and in UTF-16.
class Document {
public:
  Document(const llvm::lsp::URIForFile &uri, llvm::StringRef text,
           Language language)
      : uri(uri), source(uri.file(), text), language(language) {}

  Language getLanguage() const { return language; }
  /// Returns the text that a change would make.
  std::string
  apply(const llvm::lsp::TextDocumentContentChangeEvent &change) const;

  std::vector<llvm::lsp::Diagnostic> diagnose() const;
  std::optional<llvm::lsp::Hover> hover(llvm::lsp::Position position);
  std::vector<llvm::lsp::Location> findDefinition(llvm::lsp::Position position);
  std::vector<llvm::lsp::DocumentSymbol> getOutline();

private:
  const Index &getIndex();
  size_t toOffset(llvm::lsp::Position position) const;
  llvm::lsp::Position toPosition(SourcePosition position) const;
  llvm::lsp::Range toRange(Span span) const;
  llvm::lsp::Location toLocation(mlir::Location loc) const;
  std::vector<llvm::lsp::DocumentSymbol>
  toSymbols(llvm::ArrayRef<OutlineEntry> entries) const;

  llvm::lsp::URIForFile uri;
  SourceFile source;
  Language language;
  /// Built when it is first asked for, and not at each key.
  std::optional<Index> index;
};

} // namespace prev

#endif // PREV_LANGUAGESERVER_DOCUMENT_H
