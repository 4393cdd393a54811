//===- FunctionPointers.h - Convert pointers to functions -------*- C++ -*-===//

#ifndef PREV_CONVERSION_PREVTOLLVM_FUNCTIONPOINTERS_H
#define PREV_CONVERSION_PREVTOLLVM_FUNCTIONPOINTERS_H

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Transforms/DialectConversion.h"

namespace prev {

/// Also marks the functions of `module` that C may call through a pointer.
void populateFunctionPointerPatterns(mlir::ModuleOp module,
                                     const mlir::TypeConverter &converter,
                                     mlir::RewritePatternSet &patterns);

} // namespace prev

#endif // PREV_CONVERSION_PREVTOLLVM_FUNCTIONPOINTERS_H
