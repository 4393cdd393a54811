//===- Pipelines.h - The passes between the stages --------------*- C++ -*-===//
//
// Each pipeline runs on a module, and accepts IR of its own or any later stage.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_DRIVER_PIPELINES_H
#define PREV_DRIVER_PIPELINES_H

namespace mlir {
class OpPassManager;
} // namespace mlir

namespace prev {

struct PipelineOptions {
  /// Run the optimising passes too, as `-O1` and `-O2` do.
  bool optimize = true;
  /// Check indices and pointers at run time.
  bool checks = false;
  /// Let a module that has `main` hide its other symbols.
  bool wholeProgram = true;
};

/// From the `prev` dialect to `scf`, `memref`, `arith` and `func`.
void populateLowerToSCF(mlir::OpPassManager &pm,
                        const PipelineOptions &options);

/// From the scf stage to the LLVM dialect.
void populateLowerToLLVM(mlir::OpPassManager &pm);

} // namespace prev

#endif // PREV_DRIVER_PIPELINES_H
