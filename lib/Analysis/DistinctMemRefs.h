//===- DistinctMemRefs.h - Memrefs that plainly differ ----------*- C++ -*-===//

#ifndef PREV_ANALYSIS_DISTINCTMEMREFS_H
#define PREV_ANALYSIS_DISTINCTMEMREFS_H

#include "mlir/IR/Value.h"

namespace prev {

/// Returns true if the definitions of two memrefs show that they share no
/// element that is written.
bool areDistinct(mlir::Value a, mlir::Value b);

} // namespace prev

#endif // PREV_ANALYSIS_DISTINCTMEMREFS_H
