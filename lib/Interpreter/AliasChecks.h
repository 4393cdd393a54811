//===- AliasChecks.h - Holds accesses to their alias tags -------*- C++ -*-===//

#ifndef PREV_INTERPRETER_ALIASCHECKS_H
#define PREV_INTERPRETER_ALIASCHECKS_H

#include "mlir/IR/Operation.h"

namespace prev::interp {

/// Returns null unless an op has a tag that `prev-tag-accesses` may have made.
mlir::Attribute getAliasType(mlir::Operation *op);

/// The types under which the cells of one object have been accessed.
class AliasHistory {
public:
  /// Returns false if an earlier access has promised not to meet this one.
  bool record(uint64_t offset, mlir::Attribute type);

private:
  llvm::SmallDenseMap<uint64_t, mlir::Attribute, 4> types;
};

} // namespace prev::interp

#endif // PREV_INTERPRETER_ALIASCHECKS_H
