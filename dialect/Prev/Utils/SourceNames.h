//===- SourceNames.h - Names that locations carry ---------------*- C++ -*-===//
//
// A debugger wants the user's name of a function that has been renamed, and of
// a variable that has become a parameter. A `NameLoc` keeps it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_DIALECT_PREV_UTILS_SOURCENAMES_H
#define PREV_DIALECT_PREV_UTILS_SOURCENAMES_H

#include "prev/Dialect/PrevOps.h"

#include "mlir/Interfaces/FunctionInterfaces.h"

namespace prev {

/// Returns null for code that no user wrote, such as KernelC's library.
inline mlir::FileLineColRange findUserPlace(mlir::Location loc) {
  auto place = loc->findInstanceOf<mlir::FileLineColRange>();
  llvm::StringRef file = place ? place.getFilename().getValue() : "";
  return file.starts_with('<') && file != "<stdin>" ? nullptr : place;
}

inline mlir::StringAttr getSourceName(mlir::FunctionOpInterface function) {
  auto named = llvm::dyn_cast<mlir::NameLoc>(function.getLoc());
  return named ? named.getName() : function.getNameAttr();
}

/// Returns the location for a value that is the address of a variable.
inline mlir::Location nameAddress(llvm::StringRef name, mlir::Location loc) {
  return mlir::NameLoc::get(mlir::StringAttr::get(loc.getContext(), "&" + name),
                            loc);
}

inline constexpr llvm::StringLiteral kCapturedName = "(captured)";

inline bool isCaptured(mlir::Location loc) {
  auto named = llvm::dyn_cast<mlir::NameLoc>(loc);
  return named && named.getName() == kCapturedName;
}

/// Returns the location for a copy of `value` in another function, or, if it
/// `isLoaded`, for a copy of the variable that `value` points to.
inline mlir::Location locateCopy(mlir::Value value, bool isLoaded = false) {
  mlir::Location loc = value.getLoc();
  if (auto var = value.getDefiningOp<VarOp>(); var && !var.getName().empty())
    loc = isLoaded ? mlir::NameLoc::get(var.getNameAttr(), loc)
                   : nameAddress(var.getName(), loc);
  if (!llvm::isa<mlir::NameLoc>(loc) || isCaptured(loc))
    return loc;
  return mlir::NameLoc::get(
      mlir::StringAttr::get(loc.getContext(), kCapturedName), loc);
}

/// Returns the variable that a value with this location stands for, or nothing,
/// and whether the value is its address.
inline std::pair<llvm::StringRef, bool> readVariableName(mlir::Location loc) {
  if (isCaptured(loc))
    loc = llvm::cast<mlir::NameLoc>(loc).getChildLoc();
  auto named = llvm::dyn_cast<mlir::NameLoc>(loc);
  llvm::StringRef name = named ? named.getName().getValue() : "";
  bool isAddress = name.consume_front("&");
  return {name, isAddress};
}

} // namespace prev

#endif // PREV_DIALECT_PREV_UTILS_SOURCENAMES_H
