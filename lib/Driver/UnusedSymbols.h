//===- UnusedSymbols.h - Drops what a program never names -------*- C++ -*-===//

#ifndef PREV_DRIVER_UNUSEDSYMBOLS_H
#define PREV_DRIVER_UNUSEDSYMBOLS_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Does what `symbol-dce` does, for a module that a front end of ours has made.
/// It looks at functions side by side, and not at every op's attributes.
void eraseUnusedSymbols(mlir::ModuleOp module);

} // namespace prev

#endif // PREV_DRIVER_UNUSEDSYMBOLS_H
