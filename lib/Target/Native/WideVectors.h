//===- WideVectors.h - A second version of vector loops ---------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_WIDEVECTORS_H
#define PREV_TARGET_NATIVE_WIDEVECTORS_H

#include "llvm/IR/PassManager.h"

namespace prev {

/// For a portable x86 executable: copies the functions that have a loop which
/// may be vectorised, and lets the copies use AVX2. The program asks once, as
/// it starts, whether the machine has that. This must run before the
/// vectoriser.
struct AddWideVersions : llvm::PassInfoMixin<AddWideVersions> {
  llvm::PreservedAnalyses run(llvm::Module &module,
                              llvm::ModuleAnalysisManager &analyses);
};

} // namespace prev

#endif // PREV_TARGET_NATIVE_WIDEVECTORS_H
