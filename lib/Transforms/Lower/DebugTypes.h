//===- DebugTypes.h - The dialect's types, in DWARF's terms -----*- C++ -*-===//

#ifndef PREV_TRANSFORMS_LOWER_DEBUGTYPES_H
#define PREV_TRANSFORMS_LOWER_DEBUGTYPES_H

#include "prev/Dialect/PrevTypes.h"

#include "mlir/Dialect/LLVMIR/LLVMAttrs.h"

namespace prev {

class DebugTypes {
public:
  explicit DebugTypes(mlir::MLIRContext *context) : context(context) {}

  /// Describes a type as it is in memory. Returns null for `none`.
  mlir::LLVM::DITypeAttr describe(mlir::Type type);
  /// Describes it as a variable or a field, whose neighbours do not matter.
  mlir::LLVM::DITypeAttr describeAlone(mlir::Type type);

private:
  mlir::LLVM::DITypeAttr describeAnew(mlir::Type type);
  mlir::LLVM::DITypeAttr describeRecord(RecordType record, bool hasFields);

  mlir::MLIRContext *context;
  llvm::DenseMap<mlir::Type, mlir::LLVM::DITypeAttr> known;
};

} // namespace prev

#endif // PREV_TRANSFORMS_LOWER_DEBUGTYPES_H
