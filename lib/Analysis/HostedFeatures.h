//===- HostedFeatures.h - What only a C library gives -----------*- C++ -*-===//

#ifndef PREV_ANALYSIS_HOSTEDFEATURES_H
#define PREV_ANALYSIS_HOSTEDFEATURES_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Returns true if the module calls the part of the runtime that is built on
/// the C library, as a program in ±C or C does.
bool isHosted(mlir::ModuleOp module);

} // namespace prev

#endif // PREV_ANALYSIS_HOSTEDFEATURES_H
