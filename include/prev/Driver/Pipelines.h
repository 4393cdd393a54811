//===- Pipelines.h - The passes between the stages --------------*- C++ -*-===//
//
// Each pipeline runs on a module, and leaves alone what is already lower.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_DRIVER_PIPELINES_H
#define PREV_DRIVER_PIPELINES_H

#include <functional>
#include <optional>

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
  /// Describe functions and variables for a debugger.
  bool debugInfo = false;
};

/// From the `prev` dialect to `scf`, `memref`, `arith` and `func`.
void populateLowerToSCF(mlir::OpPassManager &pm,
                        const PipelineOptions &options);

/// From the scf stage to the LLVM dialect. The first form only lowers.
void populateLowerToLLVM(mlir::OpPassManager &pm);
void populateLowerToLLVM(mlir::OpPassManager &pm,
                         const PipelineOptions &options);

struct MMIXPipelineOptions {
  /// 0, 1 or 2, as in `-O2`.
  unsigned optLevel = 2;
  /// How many local registers to use. A limit also keeps constants out of the
  /// global registers.
  std::optional<unsigned> registers;
  /// These may add passes to the module's pipeline. After allocation, the code
  /// is in its final order, and has yet to be verified.
  std::function<void(mlir::OpPassManager &)> beforeAllocation = nullptr;
  std::function<void(mlir::OpPassManager &)> afterAllocation = nullptr;
};

/// From the LLVM dialect to the same, with the runtime, and optimised at `-O2`.
void populatePrepareForMMIX(mlir::OpPassManager &pm,
                            const MMIXPipelineOptions &options);

/// From there, or from the `mmix` dialect, to code that can be emitted.
void populateMMIXBackEnd(mlir::OpPassManager &pm,
                         const MMIXPipelineOptions &options);

} // namespace prev

#endif // PREV_DRIVER_PIPELINES_H
