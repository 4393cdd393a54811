//===- Multicall.h - The tools that share one executable --------*- C++ -*-===//

#ifndef PREV_TOOLS_MULTICALL_H
#define PREV_TOOLS_MULTICALL_H

#include "llvm/ADT/ArrayRef.h"

namespace prev {

// Each declares its options as it starts, so that they cannot meet another's.
int runPrev(llvm::ArrayRef<const char *> arguments);
int runOpt(llvm::ArrayRef<const char *> arguments);
int runSmith(llvm::ArrayRef<const char *> arguments);
int runTranslate(llvm::ArrayRef<const char *> arguments);

} // namespace prev

#endif // PREV_TOOLS_MULTICALL_H
