//===- EditorText.cpp - A text, as the protocol counts in it --------------===//

#include "Tools/LanguageServer/EditorText.h"

#include "llvm/Support/ConvertUTF.h"

using namespace llvm;
using namespace prev;

/// Returns the UTF-16 units of the character that starts with `byte`, if one
/// does.
static int countUnits(char byte) {
  if ((byte & 0xC0) == 0x80)
    return 0;
  return getNumBytesForUTF8(byte) == 4 ? 2 : 1;
}

EditorText::EditorText(std::string contents) : text(std::move(contents)) {
  for (auto [offset, byte] : enumerate(text))
    if (byte == '\n' || (byte == '\r' && text[offset + 1] != '\n'))
      lineStarts.push_back(offset + 1);
}

size_t EditorText::toOffset(lsp::Position position) const {
  size_t line = std::max(position.line, 0);
  if (line >= lineStarts.size())
    return text.size();
  size_t offset = lineStarts[line];
  size_t end = std::min(text.find_first_of("\r\n", offset), text.size());
  for (int units = 0; offset < end; ++offset) {
    units += countUnits(text[offset]);
    if (units > position.character)
      break;
  }
  return offset;
}

lsp::Position EditorText::toPosition(size_t offset) const {
  auto start = std::prev(upper_bound(lineStarts, offset));
  int units = 0;
  for (char byte : get().slice(*start, offset))
    units += countUnits(byte);
  return {static_cast<int>(start - lineStarts.begin()), units};
}

EditorText
EditorText::apply(const lsp::TextDocumentContentChangeEvent &change) const {
  if (!change.range)
    return EditorText(change.text);
  return EditorText(text.substr(0, toOffset(change.range->start)) +
                    change.text + text.substr(toOffset(change.range->end)));
}
