//===- CNames.h - The C symbol that a declaration stands for ----*- C++ -*-===//

#ifndef PREV_DIALECT_PREV_UTILS_CNAMES_H
#define PREV_DIALECT_PREV_UTILS_CNAMES_H

#include "prev/Dialect/PrevDialect.h"

#include "mlir/Interfaces/FunctionInterfaces.h"

namespace prev {

inline llvm::StringRef getCName(mlir::FunctionOpInterface function) {
  auto name = function->getAttrOfType<mlir::StringAttr>(
      PrevDialect::CNameAttrHelper::getNameStr());
  return name ? name.getValue() : function.getName();
}

} // namespace prev

#endif // PREV_DIALECT_PREV_UTILS_CNAMES_H
