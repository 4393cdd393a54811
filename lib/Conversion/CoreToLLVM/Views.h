//===- Views.h - Views as sizes and strides ---------------------*- C++ -*-===//

#ifndef PREV_CONVERSION_CORETOLLVM_VIEWS_H
#define PREV_CONVERSION_CORETOLLVM_VIEWS_H

#include "mlir/IR/Operation.h"

namespace prev {

/// If `op` is a subview, or expands or collapses a shape, replaces it with
/// arithmetic and a `memref.reinterpret_cast`. Upstream's patterns for this
/// would have every compilation load the affine dialect.
void expandView(mlir::Operation *op);

} // namespace prev

#endif // PREV_CONVERSION_CORETOLLVM_VIEWS_H
