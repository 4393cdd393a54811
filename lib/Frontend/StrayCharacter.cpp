//===- StrayCharacter.cpp - Names a character that is not allowed ---------===//

#include "Frontend/StrayCharacter.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Unicode.h"

using namespace llvm;

namespace {
/// What word processors and web pages put in the place of ASCII.
struct Lookalike {
  UTF32 codePoint;
  StringLiteral name;
  StringLiteral twin;
};
} // namespace

constexpr Lookalike kLookalikes[] = {
    {0x00A0, "a no-break space", "a plain space"},
    {0x2013, "an en dash", "a plain -"},
    {0x2212, "a minus sign", "a plain -"},
    {0x2018, "a curly quote", "a plain '"},
    {0x2019, "a curly quote", "a plain '"},
    {0x201C, "a curly quote", "a plain \""},
    {0x201D, "a curly quote", "a plain \""},
};

std::string prev::describeStrayCharacter(StringRef text, StringRef allowedIn) {
  char first = text.front();
  if (isPrint(first))
    return formatv("the character '{0}' is not part of the language", first);
  if (first == '\t')
    return "a tab cannot stand in a literal; it is '(9:char)'";
  if (first == '\0')
    return "a zero byte is not allowed; if the file is UTF-16, save it as "
           "UTF-8 or with a byte-order mark";

  const UTF8 *end = text.bytes_begin();
  UTF32 codePoint = 0;
  if (isASCII(first) || convertUTF8Sequence(&end, text.bytes_end(), &codePoint,
                                            strictConversion) != conversionOK)
    return formatv("the byte 0x{0:X-2} is not printable ASCII, and is allowed "
                   "only in {1}",
                   text.bytes_begin()[0], allowedIn);

  for (const Lookalike &lookalike : kLookalikes)
    if (lookalike.codePoint == codePoint)
      return formatv("{0} (U+{1:X-4}) is not ASCII; use {2}", lookalike.name,
                     codePoint, lookalike.twin);
  StringRef shown = sys::unicode::isPrintable(static_cast<int>(codePoint))
                        ? text.take_front(end - text.bytes_begin())
                        : "?";
  return formatv("the character '{0}' (U+{1:X-4}) is not ASCII, and is allowed "
                 "only in {2}",
                 shown, codePoint, allowedIn);
}
