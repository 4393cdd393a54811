//===- PrevTypes.h - Types of the prev dialect ------------------*- C++ -*-===//

#ifndef PREV_DIALECT_PREVTYPES_H
#define PREV_DIALECT_PREVTYPES_H

#include "mlir/IR/BuiltinAttributes.h"
#include "mlir/IR/BuiltinTypes.h"
#include "mlir/Interfaces/DataLayoutInterfaces.h"
#include "mlir/Interfaces/MemorySlotInterfaces.h"

#include <optional>

namespace prev {

namespace detail {
struct RecordTypeStorage;
} // namespace detail

/// The bytes that a scalar takes in memory, unless it is in a `!prev.byte`.
inline constexpr uint64_t kCellSize = 8;

/// The size in bytes of the largest type. Its size in bits still fits a word.
inline constexpr uint64_t kMaxStorageSize = uint64_t(1) << 60;

struct RecordField {
  mlir::StringAttr name;
  mlir::Type type;

  bool operator==(const RecordField &other) const {
    return name == other.name && type == other.type;
  }
};

/// Returns true for the types that fill one cell: i1, i8, i64 and pointers.
bool isScalarType(mlir::Type type);

/// Returns the bytes that a variable of this type takes, or nothing if there
/// can be none: the type is foreign, incomplete or too large.
std::optional<uint64_t> getStorageSize(mlir::Type type);

/// Returns the storage size in whole cells, as a variable, a global, a heap
/// object or a field takes it. The type must have a size.
uint64_t getPaddedSize(mlir::Type type);

/// Returns the scalar that storage of this type holds, or null if it is not
/// that of one scalar.
mlir::Type getValueType(mlir::Type storage);

/// Returns what a pointer type points to, looking through a `!prev.byte`.
mlir::Type getAccessedType(mlir::Type pointer);

/// Returns the type of the function that this type points to, or null.
mlir::FunctionType getSignature(mlir::Type pointer);

/// Looks through arrays, if `type` is one.
mlir::Type getInnermostElement(mlir::Type type);

/// Returns what a pointer type points to, or null for any other type.
mlir::Type getPointee(mlir::Type pointer);

/// Maps `!prev.ptr<!prev.array<N x T>>` to `!prev.ptr<T>`, and any other type
/// to null.
mlir::Type getElementPointerType(mlir::Type arrayPointer);

} // namespace prev

#define GET_TYPEDEF_CLASSES
#include "prev/Dialect/PrevTypes.h.inc"

#endif // PREV_DIALECT_PREVTYPES_H
