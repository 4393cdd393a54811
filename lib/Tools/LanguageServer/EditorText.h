//===- EditorText.h - A text, as the protocol counts in it ------*- C++ -*-===//

#ifndef PREV_TOOLS_LANGUAGESERVER_EDITORTEXT_H
#define PREV_TOOLS_LANGUAGESERVER_EDITORTEXT_H

#include "llvm/Support/LSP/Protocol.h"

namespace prev {

/// Its positions count from 0, and in UTF-16. Any of LF, CR LF and CR ends a
/// line.
class EditorText {
public:
  explicit EditorText(std::string text);

  llvm::StringRef get() const { return text; }
  size_t toOffset(llvm::lsp::Position position) const;
  llvm::lsp::Position toPosition(size_t offset) const;

  /// Returns the text that a change would make.
  EditorText
  apply(const llvm::lsp::TextDocumentContentChangeEvent &change) const;

private:
  std::string text;
  std::vector<size_t> lineStarts = {0};
};

} // namespace prev

#endif // PREV_TOOLS_LANGUAGESERVER_EDITORTEXT_H
