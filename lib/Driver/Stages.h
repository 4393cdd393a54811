//===- Stages.h - The passes that the options ask for -----------*- C++ -*-===//

#ifndef PREV_DRIVER_STAGES_H
#define PREV_DRIVER_STAGES_H

#include "Driver/Commands.h"

namespace mlir {
class OpPassManager;
} // namespace mlir

namespace prev {

/// Returns the language of a kind of source file.
Language getLanguage(InputKind kind);

/// Adds the passes that take IR which has been through those of `from` on to
/// where `to` is written. `Stage::AST` is before any pass.
void populateStages(mlir::OpPassManager &pm, const CompileOptions &options,
                    Stage from, Stage to);

} // namespace prev

#endif // PREV_DRIVER_STAGES_H
