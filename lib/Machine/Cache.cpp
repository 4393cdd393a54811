//===- Cache.cpp - A model of a data cache --------------------------------===//

#include "Machine/Cache.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/MathExtras.h"

using namespace llvm;
using namespace prev::mmix;

constexpr uint64_t kMaxCacheBytes = 1 << 28;

std::optional<CacheShape> CacheShape::parse(StringRef text) {
  CacheShape shape;
  if (text.empty())
    return shape;
  SmallVector<StringRef> parts;
  text.split(parts, text.contains(':') ? ':' : ',');
  if (parts.size() != 3)
    return std::nullopt;
  for (auto [part, number] : zip_equal(
           parts, std::array{&shape.bytes, &shape.ways, &shape.lineBytes}))
    if (part.getAsInteger(10, *number) || *number == 0 ||
        *number > kMaxCacheBytes)
      return std::nullopt;
  // No access of MMIX then lies in two lines.
  bool isSound = isPowerOf2_64(shape.lineBytes) && shape.lineBytes >= 8 &&
                 shape.bytes % (shape.ways * shape.lineBytes) == 0;
  return isSound ? std::optional(shape) : std::nullopt;
}

bool CacheFlag::Parser::parse(cl::Option &option, StringRef, StringRef given,
                              std::string &text) {
  text = given.str();
  return !CacheShape::parse(given) &&
         option.error("expected BYTES,WAYS,LINE, as in 32768,8,64, where LINE "
                      "is a power of two from 8, and BYTES a multiple of WAYS "
                      "times LINE up to 2^28");
}

CacheFlag::CacheFlag(cl::SubCommand &command, StringRef description)
    : option("cache", cl::sub(command), cl::ValueOptional,
             cl::value_desc("BYTES,WAYS,LINE"), cl::desc(description)) {}

std::optional<CacheShape> CacheFlag::getShape() const {
  return option.getNumOccurrences() > 0 ? CacheShape::parse(option)
                                        : std::nullopt;
}

bool Cache::access(uint64_t address) {
  uint64_t line = address / shape.lineBytes;
  uint64_t *first = &lines[line % (lines.size() / shape.ways) * shape.ways];
  uint64_t *found = std::find(first, first + shape.ways - 1, line);
  bool isHit = std::exchange(*found, line) == line;
  std::rotate(first, found, found + 1);
  return isHit;
}
