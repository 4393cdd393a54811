//===- EmitMMIXAL.h - From the mmix dialect to assembly ---------*- C++ -*-===//

#ifndef PREV_TARGET_MMIX_EMITMMIXAL_H
#define PREV_TARGET_MMIX_EMITMMIXAL_H

#include "Machine/Simulator.h"

#include "mlir/IR/BuiltinOps.h"

namespace prev {
class SourceFile;
} // namespace prev

namespace prev::mmix {

struct Assembly {
  std::string text;
  /// Where each line of the text comes from; null if that is not known.
  std::vector<mlir::FileLineColLoc> origins;
  /// The runtime's, if the program prints.
  std::optional<OutputBuffer> outputBuffer;
};

/// Writes a module whose allocation has been verified. If `source` is given,
/// its lines become comments.
mlir::FailureOr<Assembly> emitMMIXAL(mlir::ModuleOp module,
                                     const SourceFile *source);

} // namespace prev::mmix

#endif // PREV_TARGET_MMIX_EMITMMIXAL_H
