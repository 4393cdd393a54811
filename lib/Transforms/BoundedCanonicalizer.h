//===- BoundedCanonicalizer.h - Canonicalization, if quick ------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_BOUNDEDCANONICALIZER_H
#define PREV_TRANSFORMS_BOUNDEDCANONICALIZER_H

#include "mlir/Pass/Pass.h"

namespace prev {

/// Upstream's `canonicalize`, but for a function whose loops nest very deep:
/// after each rewrite that pass tries its patterns on all the enclosing ops
/// again. This one goes by the same name, so that the tools' options find it.
std::unique_ptr<mlir::Pass> createBoundedCanonicalizer();

} // namespace prev

#endif // PREV_TRANSFORMS_BOUNDEDCANONICALIZER_H
