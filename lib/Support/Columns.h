//===- Columns.h - How columns are counted ----------------------*- C++ -*-===//

#ifndef PREV_SUPPORT_COLUMNS_H
#define PREV_SUPPORT_COLUMNS_H

namespace prev {

/// Returns how many columns a byte of UTF-8 takes when it stands at `column`.
inline unsigned getColumnWidth(char byte, unsigned column) {
  constexpr unsigned kTabWidth = 8;
  if (byte == '\t')
    return kTabWidth - (column - 1) % kTabWidth;
  bool continuesCharacter = (byte & 0xC0) == 0x80;
  return continuesCharacter ? 0 : 1;
}

} // namespace prev

#endif // PREV_SUPPORT_COLUMNS_H
