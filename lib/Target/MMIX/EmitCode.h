//===- EmitCode.h - The instructions of functions, as MMIXAL ----*- C++ -*-===//

#ifndef PREV_TARGET_MMIX_EMITCODE_H
#define PREV_TARGET_MMIX_EMITCODE_H

#include "Target/MMIX/AssemblyWriter.h"
#include "prev/Dialect/MMIXOps.h"

namespace prev::mmix {

/// What has been decided for the module before any code is written.
struct ModuleNames {
  llvm::DenseMap<mlir::StringAttr, std::string> symbols;
  llvm::DenseMap<mlir::StringAttr, uint64_t> dataAddresses;
  /// By register. The assembler may number them otherwise, so code never says
  /// their numbers.
  llvm::DenseMap<unsigned, std::string> globals;
  unsigned blockCount = 0;
};

llvm::LogicalResult emitFunction(FuncOp function, ModuleNames &names,
                                 AssemblyWriter &out);

} // namespace prev::mmix

#endif // PREV_TARGET_MMIX_EMITCODE_H
