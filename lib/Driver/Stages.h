//===- Stages.h - The passes that the options ask for -----------*- C++ -*-===//

#ifndef PREV_DRIVER_STAGES_H
#define PREV_DRIVER_STAGES_H

#include "Driver/Commands.h"

#include "mlir/Pass/PassManager.h"

namespace prev {

/// Returns a pass manager for a module, as yet without passes.
std::unique_ptr<mlir::PassManager>
createPassManager(mlir::MLIRContext &context, const CompileOptions &options);

/// Adds the passes that take IR which has been through those of `from` on to
/// where `to` is written. `Stage::AST` is before any pass.
void populateStages(mlir::OpPassManager &pm, const CompileOptions &options,
                    Stage from, Stage to);

/// Warns of the options that ask for something which the pipeline lacks.
void warnOfIdleOptions(const CompileOptions &options);

/// After a failure, names the lowerings that the user has left out, if any.
void reportMissingLowerings(const CompileOptions &options, Stage to,
                            bool usesLoopStack);

} // namespace prev

#endif // PREV_DRIVER_STAGES_H
