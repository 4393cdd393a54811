//===- Listing.h - Text whose lines lead back to the source -----*- C++ -*-===//

#ifndef PREV_TOOLS_EXPLORE_LISTING_H
#define PREV_TOOLS_EXPLORE_LISTING_H

#include "mlir/IR/BuiltinOps.h"

namespace prev::explore {

struct Line {
  std::string text;
  /// The line of the program that it comes from, or 0.
  unsigned origin = 0;
};

using Listing = std::vector<Line>;

/// Returns 0 for a place in any other file than `file`.
unsigned findOrigin(mlir::Location loc, llvm::StringRef file);

Listing listText(llvm::StringRef text);
Listing listSyntaxTree(llvm::StringRef text);
Listing listModule(mlir::ModuleOp module, llvm::StringRef file);

// These take text with line tables, and leave the tables out.
Listing listLLVMIR(llvm::StringRef text);
Listing listNativeAssembly(llvm::StringRef text);

} // namespace prev::explore

#endif // PREV_TOOLS_EXPLORE_LISTING_H
