//===- LLVMInput.h - LLVM IR and C as input ---------------------*- C++ -*-===//

#ifndef PREV_DRIVER_LLVMINPUT_H
#define PREV_DRIVER_LLVMINPUT_H

#include "Driver/Commands.h"

#include "llvm/Support/MemoryBuffer.h"

namespace prev {

/// Returns the text of LLVM IR, which may be given as bitcode. Reports an error
/// and returns nothing if that is broken.
std::optional<std::string> disassemble(llvm::MemoryBufferRef buffer);

struct LLVMImport {
  Target target;
  /// If false, or if it has none, LLVM IR is located in its own text.
  bool usesDebugInfo;
  bool isQuiet;
  std::vector<std::string> &includedFiles;
};

/// Links the first file with the other sources of `options`, and translates the
/// result to the LLVM dialect. Returns null after an error.
mlir::OwningOpRef<mlir::ModuleOp>
importThroughLLVM(const SourceFile &first, const LanguageInfo &language,
                  const CompileOptions &options, const LLVMImport &how,
                  mlir::MLIRContext *context);

} // namespace prev

#endif // PREV_DRIVER_LLVMINPUT_H
