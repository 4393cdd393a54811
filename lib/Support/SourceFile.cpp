//===- SourceFile.cpp - The text of a program -----------------------------===//

#include "prev/Support/SourceFile.h"
#include "Support/Columns.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Endian.h"

using namespace llvm;
using namespace prev;

/// A search for a position looks at no more than this many bytes.
constexpr size_t kStretch = 64;

/// Anything malformed passes through: the lexer rejects it outside comments.
static std::string decodeUTF16(StringRef bytes, endianness order) {
  std::vector<UTF16> units;
  for (; bytes.size() >= 2; bytes = bytes.drop_front(2))
    units.push_back(support::endian::read16(bytes.data(), order));
  if (!bytes.empty())
    units.push_back(UNI_REPLACEMENT_CHAR);
  // A final line feed keeps a lone surrogate from looking like cut-off input.
  units.push_back('\n');

  std::string text(units.size() * UNI_MAX_UTF8_BYTES_PER_CODE_POINT, '\0');
  const UTF16 *from = units.data();
  auto *begin = reinterpret_cast<UTF8 *>(text.data());
  UTF8 *to = begin;
  ConvertUTF16toUTF8(&from, from + units.size(), &to, begin + text.size(),
                     lenientConversion);
  text.resize(to - begin - 1);
  return text;
}

static std::string decode(StringRef bytes) {
  if (bytes.consume_front("\xFF\xFE"))
    return decodeUTF16(bytes, endianness::little);
  if (bytes.consume_front("\xFE\xFF"))
    return decodeUTF16(bytes, endianness::big);
  bytes.consume_front("\xEF\xBB\xBF");
  return bytes.str();
}

SourceFile::SourceFile(StringRef name, StringRef bytes)
    : name(name), text(decode(bytes)) {
  // A carriage return is mere white space, unless the file has no other way to
  // end a line.
  if (!getText().contains('\n'))
    llvm::replace(text, '\r', '\n');

  SourcePosition position = {1, 1};
  landmarks.push_back({0, position});
  for (auto [offset, byte] : enumerate(text)) {
    if (offset % kStretch == 0)
      firstLandmarks.push_back(landmarks.size() - 1);
    unsigned plainColumn = position.column + 1;
    if (byte == '\n')
      position = {position.line + 1, 1};
    else
      position.column += getColumnWidth(byte, position.column);
    if (position.column != plainColumn)
      landmarks.push_back({offset + 1, position});
  }
  firstLandmarks.push_back(landmarks.size() - 1);
}

SourcePosition SourceFile::getPosition(size_t offset) const {
  size_t index =
      firstLandmarks[std::min(offset / kStretch, firstLandmarks.size() - 1)];
  while (index + 1 < landmarks.size() && landmarks[index + 1].offset <= offset)
    ++index;
  auto [start, position] = landmarks[index];
  position.column += offset - start;
  return position;
}

StringRef SourceFile::getLine(unsigned line) const {
  auto start = partition_point(landmarks, [&](const Landmark &mark) {
    return mark.position.line < line;
  });
  if (start == landmarks.end())
    return {};
  return getText().substr(start->offset).split('\n').first.rtrim('\r');
}
