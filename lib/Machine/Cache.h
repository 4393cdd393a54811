//===- Cache.h - A model of a data cache ------------------------*- C++ -*-===//

#ifndef PREV_MACHINE_CACHE_H
#define PREV_MACHINE_CACHE_H

#include "llvm/ADT/StringRef.h"
#include "llvm/Support/CommandLine.h"

#include <optional>
#include <vector>

namespace prev::mmix {

struct CacheShape {
  /// Reads `BYTES,WAYS,LINE`, the same with colons, or the empty text for the
  /// default.
  static std::optional<CacheShape> parse(llvm::StringRef text);

  uint64_t bytes = 32768, ways = 8, lineBytes = 64;
};

/// Declares `--cache`, which may stand without a value.
class CacheFlag {
public:
  CacheFlag(llvm::cl::SubCommand &command, llvm::StringRef description);

  std::optional<CacheShape> getShape() const;
  /// Returns the flag as it was given, or nothing.
  std::string spell() const { return getShape() ? "--cache=" + option : ""; }

private:
  struct Parser : llvm::cl::parser<std::string> {
    using parser::parser;
    bool parse(llvm::cl::Option &option, llvm::StringRef name,
               llvm::StringRef given, std::string &text);
  };

  llvm::cl::opt<std::string, false, Parser> option;
};

/// It starts empty. A load or a store brings its line in, in the place of the
/// one in its set that was used least recently.
class Cache {
public:
  explicit Cache(const CacheShape &shape)
      : shape(shape), lines(shape.bytes / shape.lineBytes, ~uint64_t(0)) {}

  /// Returns true for a hit.
  bool access(uint64_t address);

private:
  CacheShape shape;
  /// Set by set, each with its latest line first.
  std::vector<uint64_t> lines;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_CACHE_H
