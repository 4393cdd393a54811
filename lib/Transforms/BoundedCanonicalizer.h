//===- BoundedCanonicalizer.h - Canonicalization, if quick ------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_BOUNDEDCANONICALIZER_H
#define PREV_TRANSFORMS_BOUNDEDCANONICALIZER_H

#include "mlir/Pass/Pass.h"

namespace prev {

/// Upstream's `canonicalize`, without its quadratic cases. It keeps locations
/// short, and skips a function whose loops nest very deep, as each rewrite
/// makes the driver retry all enclosing ops. It has the same name, so that the
/// tools' options find it.
std::unique_ptr<mlir::Pass> createBoundedCanonicalizer();

} // namespace prev

#endif // PREV_TRANSFORMS_BOUNDEDCANONICALIZER_H
