//===- Executable.h - MMIX code that is ready to run ------------*- C++ -*-===//

#ifndef PREV_TARGET_MMIX_EXECUTABLE_H
#define PREV_TARGET_MMIX_EXECUTABLE_H

#include "Machine/ObjectFile.h"
#include "Target/MMIX/EmitMMIXAL.h"

namespace prev::mmix {

struct Executable {
  /// Returns where the instruction at an address comes from, or null.
  mlir::FileLineColLoc findOrigin(uint64_t address) const;

  Assembly assembly;
  ObjectFile object;
};

/// Writes a module as `emitMMIXAL` does, and assembles that.
mlir::FailureOr<Executable> buildExecutable(mlir::ModuleOp module,
                                            const SourceFile *source);

} // namespace prev::mmix

#endif // PREV_TARGET_MMIX_EXECUTABLE_H
