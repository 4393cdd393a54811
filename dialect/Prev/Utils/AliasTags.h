//===- AliasTags.h - Which accesses cannot meet -----------------*- C++ -*-===//
//
// A tag is one of LLVM's for type-based alias analysis. Its "types" form a
// tree, and two accesses may touch one cell only if one's type is the other's,
// or lies above it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_DIALECT_PREV_UTILS_ALIASTAGS_H
#define PREV_DIALECT_PREV_UTILS_ALIASTAGS_H

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

namespace prev {

/// The attribute of a load or a store that has not reached the LLVM dialect.
inline constexpr llvm::StringLiteral kAliasTagName = "prev.alias_tag";
/// Tags from other compilers have other roots, and other rules.
inline constexpr llvm::StringLiteral kAliasRootName = "prev";

/// Returns the tag of an access of any stage, or null.
inline mlir::LLVM::TBAATagAttr getAliasTag(mlir::Operation *op) {
  auto access = llvm::dyn_cast<mlir::LLVM::AliasAnalysisOpInterface>(op);
  if (!access)
    return op->getAttrOfType<mlir::LLVM::TBAATagAttr>(kAliasTagName);
  mlir::ArrayAttr tags = access.getTBAATagsOrNull();
  return tags && tags.size() == 1 ? llvm::cast<mlir::LLVM::TBAATagAttr>(tags[0])
                                  : nullptr;
}

inline void inheritAliasTag(mlir::Operation *lowered,
                            mlir::Operation *original) {
  if (mlir::LLVM::TBAATagAttr tag = getAliasTag(original))
    llvm::cast<mlir::LLVM::AliasAnalysisOpInterface>(lowered).setTBAATags(
        mlir::ArrayAttr::get(tag.getContext(), tag));
}

} // namespace prev

#endif // PREV_DIALECT_PREV_UTILS_ALIASTAGS_H
