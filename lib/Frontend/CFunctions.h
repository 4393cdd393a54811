//===- CFunctions.h - What is known of C's library --------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFUNCTIONS_H
#define PREV_FRONTEND_CFUNCTIONS_H

#include "llvm/ADT/StringRef.h"

namespace prev {

/// The defaults are those of a function that nobody knows.
struct CFunction {
  /// ±C's definition lists it, with the number of its arguments.
  bool isListed = false;
  size_t argumentCount = 0;
  bool isVariadic = false;
  /// Otherwise its result is extended from 32 bits.
  bool givesWord = false;
};

CFunction describeCFunction(llvm::StringRef name);

} // namespace prev

#endif // PREV_FRONTEND_CFUNCTIONS_H
