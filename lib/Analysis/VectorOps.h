//===- VectorOps.h - What ops on vectors mean -------------------*- C++ -*-===//

#ifndef PREV_ANALYSIS_VECTOROPS_H
#define PREV_ANALYSIS_VECTOROPS_H

#include "mlir/Dialect/Vector/IR/VectorOps.h"

namespace prev {

/// A type that is no vector has no dimensions, and one element.
inline llvm::ArrayRef<int64_t> getShape(mlir::Type type) {
  auto vector = llvm::dyn_cast<mlir::VectorType>(type);
  return vector ? vector.getShape() : llvm::ArrayRef<int64_t>();
}

/// Returns the text before the first element that is printed, between each two,
/// and after the last. It is what `mlir-runner` prints.
llvm::SmallVector<std::string> getPrintedTexts(mlir::vector::PrintOp op);

/// Returns `printf`'s format for an element, once that has 64 bits.
llvm::StringRef getPrintedFormat(mlir::Type element);

/// Returns the element that changes nothing when it is combined with another.
mlir::TypedAttr getNeutralElement(mlir::vector::CombiningKind kind,
                                  mlir::Type type);

/// Returns true if the product is not rounded before it is added.
bool isFused(mlir::vector::OuterProductOp op);

/// Returns why no target can take an op of the vector dialect, or nothing.
llvm::StringRef describeIfUnsupported(mlir::Operation *op);

} // namespace prev

#endif // PREV_ANALYSIS_VECTOROPS_H
