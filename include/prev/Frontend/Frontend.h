//===- Frontend.h - From source text to the prev dialect --------*- C++ -*-===//
//
// Errors and warnings go to the context's diagnostic engine, in source order.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_FRONTEND_H
#define PREV_FRONTEND_FRONTEND_H

#include "prev/Dialect/PrevEnums.h"
#include "prev/Frontend/SourceFile.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/OwningOpRef.h"

namespace prev {

enum class Language { Prev19 };

struct FrontendOptions {
  Language language = Language::Prev19;
  /// Reject what the language's definition forbids but its users write.
  bool strict = false;
  Rounding division = Rounding::Trunc;
};

/// Applies every rule of the language.
llvm::LogicalResult checkSource(const SourceFile &source,
                                mlir::MLIRContext *context,
                                const FrontendOptions &options);

/// Checks a program and prints its typed syntax tree.
llvm::LogicalResult printSyntaxTree(const SourceFile &source,
                                    mlir::MLIRContext *context,
                                    const FrontendOptions &options,
                                    llvm::raw_ostream &os);

/// Checks a program and translates it. Returns null if it is rejected.
mlir::OwningOpRef<mlir::ModuleOp> importSource(const SourceFile &source,
                                               mlir::MLIRContext *context,
                                               const FrontendOptions &options);

} // namespace prev

#endif // PREV_FRONTEND_FRONTEND_H
