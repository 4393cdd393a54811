//===- StrayPointers.h - Pointers outside their object ----------*- C++ -*-===//

#ifndef PREV_ANALYSIS_STRAYPOINTERS_H
#define PREV_ANALYSIS_STRAYPOINTERS_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// A program may make a pointer that lies outside any object, as by way of an
/// integer, and then reach an object from there with an index or a field.
class StrayPointers {
public:
  explicit StrayPointers(mlir::ModuleOp module);

  /// Returns false only if `pointer` lies in the object that is accessed
  /// through it.
  bool mayBeStray(mlir::Value pointer) const;

private:
  bool canForgePointers;
};

} // namespace prev

#endif // PREV_ANALYSIS_STRAYPOINTERS_H
