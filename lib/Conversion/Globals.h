//===- Globals.h - Globals of the LLVM dialect ------------------*- C++ -*-===//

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

/// Returns a constant that holds `text` and a zero, and is in no module yet.
inline mlir::LLVM::GlobalOp
createCString(mlir::Location loc, llvm::StringRef name, llvm::StringRef text) {
  mlir::OpBuilder detached(loc.getContext());
  auto global = mlir::LLVM::GlobalOp::create(
      detached, loc,
      mlir::LLVM::LLVMArrayType::get(detached.getI8Type(), text.size() + 1),
      /*isConstant=*/true, mlir::LLVM::Linkage::Private, name,
      detached.getStringAttr(text.str() + '\0'));
  global.setPrivate();
  return global;
}

} // namespace prev

#endif // PREV_CONVERSION_GLOBALS_H
