//===- FarOffsets.h - Addresses far below a global --------------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_FAROFFSETS_H
#define PREV_TARGET_NATIVE_FAROFFSETS_H

#include "llvm/IR/Function.h"

namespace prev {

/// LLVM adds any negative 32-bit offset into a reference to a global, and the
/// linker may then find it out of reach. This hides the global from such sums.
void hideFarOffsets(llvm::Function &function);

} // namespace prev

#endif // PREV_TARGET_NATIVE_FAROFFSETS_H
