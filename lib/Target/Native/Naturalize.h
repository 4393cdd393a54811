//===- Naturalize.h - Run IR that is for another machine --------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_NATURALIZE_H
#define PREV_TARGET_NATIVE_NATURALIZE_H

#include "llvm/IR/Module.h"
#include "llvm/Support/Error.h"

namespace prev {

/// Lets a module that was made for another machine, or for the other byte
/// order, run on this one. Fails where the system's C library would misread it.
llvm::Error naturalize(llvm::Module &module, const llvm::Triple &madeFor);

} // namespace prev

#endif // PREV_TARGET_NATIVE_NATURALIZE_H
