//===- Literals.cpp - The values of ±C's literals -------------------------===//

#include "Frontend/CFamily/PMC/Literals.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prev;

static bool isOctalDigit(char c) { return c >= '0' && c <= '7'; }

int64_t pmc::readNumber(StringRef token, Span span, Reporter &reporter) {
  bool isHex = token.consume_front_insensitive("0x");
  StringRef digits = token.take_while(isHex ? isHexDigit : isDigit);
  if (digits.empty() ||
      !is_contained({"", "u", "l", "ul", "lu", "ll", "ull", "llu"},
                    token.drop_front(digits.size()).lower())) {
    reporter.error(span, "this is not an integer literal");
    return 0;
  }
  // With an 8 or a 9, it is decimal even after a 0.
  bool isOctal = digits.front() == '0' && all_of(digits, isOctalDigit);
  uint64_t bits = 0;
  if (digits.getAsInteger(isHex ? 16 : isOctal ? 8 : 10, bits))
    reporter.error(span, "this number does not fit in 64 bits");
  return static_cast<int64_t>(bits);
}

std::string pmc::unescape(StringRef token, Span span, Reporter &reporter) {
  std::string bytes;
  for (StringRef rest = token.drop_front().drop_back(); !rest.empty();) {
    bool isEscaped = rest.consume_front("\\");
    StringRef digits =
        isEscaped ? rest.take_front(3).take_while(isOctalDigit) : "";
    size_t letter = StringRef("abfnrtv").find(rest.front());
    uint8_t byte = isEscaped && letter != StringRef::npos
                       ? "\a\b\f\n\r\t\v"[letter]
                       : rest.front();
    if (!digits.empty() && digits.getAsInteger(8, byte))
      reporter.error(span, "the escape \\" + digits + " is more than a byte");
    bytes += static_cast<char>(byte);
    rest = rest.drop_front(std::max<size_t>(digits.size(), 1));
  }
  return bytes;
}
