//===- Training.h - The pass behind --train ---------------------*- C++ -*-===//

#ifndef PREV_DRIVER_TRAINING_H
#define PREV_DRIVER_TRAINING_H

#include "Driver/Commands.h"

#include "mlir/Pass/Pass.h"

namespace prev {

/// Returns a pass that runs a copy of the program on the training input, for
/// the options' target, and gives the module the counts of that run. It takes
/// the LLVM dialect: natively with an entry point, and for MMIX with or without
/// the runtime.
std::unique_ptr<mlir::Pass> createTrainingPass(const CompileOptions &options);

/// Lets a textual pipeline name it.
void registerTrainingPass();

} // namespace prev

#endif // PREV_DRIVER_TRAINING_H
