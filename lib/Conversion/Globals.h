//===- Globals.h - What a global keeps when it is lowered -------*- C++ -*-===//

#ifndef PREV_CONVERSION_GLOBALS_H
#define PREV_CONVERSION_GLOBALS_H

#include "prev/Dialect/PrevDialect.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

namespace prev {

inline void inheritFromGlobal(mlir::LLVM::GlobalOp lowered,
                              mlir::SymbolOpInterface original) {
  lowered.setVisibility(original.getVisibility());
  if (auto description =
          original->getAttrOfType<mlir::LLVM::DIGlobalVariableExpressionAttr>(
              PrevDialect::DebugInfoAttrHelper::getNameStr()))
    lowered.setDbgExprsAttr(
        mlir::ArrayAttr::get(lowered.getContext(), {description}));
}

} // namespace prev

#endif // PREV_CONVERSION_GLOBALS_H
