//===- Layout.h - LLVM types in MMIX's memory and registers -----*- C++ -*-===//

#ifndef PREV_CONVERSION_LLVMTOMMIX_LAYOUT_H
#define PREV_CONVERSION_LLVMTOMMIX_LAYOUT_H

#include "mlir/IR/BuiltinAttributes.h"

namespace prev::mmix {

/// The part of a value that one register holds.
struct Word {
  /// Where it lies in the value's memory, and in how many bytes.
  uint64_t offset;
  unsigned size;
  unsigned bits;
};

/// Returns true for integers, `f32`, `f64`, pointers, and aggregates and
/// vectors of those. The other functions take only such types.
bool isSupportedType(mlir::Type type);

/// Returns the distance between two elements of an array of `type`.
uint64_t getSize(mlir::Type type);
uint64_t getAlignment(mlir::Type type);

/// Returns the type and the offset of an aggregate's element.
std::pair<mlir::Type, uint64_t> getElement(mlir::Type aggregate,
                                           uint64_t index);

/// Splits a value into words: an aggregate by its elements, and an integer of
/// more than 64 bits from its low word to its high one.
llvm::SmallVector<Word, 1> getWords(mlir::Type type);

/// Returns the width of an integer, a float or a pointer.
unsigned getBits(mlir::Type type);

/// Returns the bits of integers or floats.
mlir::DenseIntElementsAttr getElementBits(mlir::DenseElementsAttr elements);

} // namespace prev::mmix

#endif // PREV_CONVERSION_LLVMTOMMIX_LAYOUT_H
