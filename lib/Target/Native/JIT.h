//===- JIT.h - Runs a program in this process -------------------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_JIT_H
#define PREV_TARGET_NATIVE_JIT_H

#include "llvm/ADT/FunctionExtras.h"
#include "llvm/Support/Error.h"

namespace llvm {
class Module;
} // namespace llvm

namespace prev {

inline constexpr uint64_t kLargeGlobalSize = 16 << 20;

/// Returns the bytes of all the globals that `module` defines.
uint64_t getGlobalsSize(const llvm::Module &module);

struct ZeroedGlobal {
  std::string name;
  uint64_t size;
};

/// Turns large globals that start as zero into declarations. ORC would write
/// every one of their zeros, where fresh pages cost nothing until they are
/// used.
std::vector<ZeroedGlobal> extractLargeGlobals(llvm::Module &module);

/// Runs a program's `main`, and so ends the process.
using LoadedProgram = llvm::unique_function<void()>;

/// Links object files into this process.
llvm::Expected<LoadedProgram>
loadObjects(llvm::ArrayRef<llvm::StringRef> objects,
            llvm::ArrayRef<ZeroedGlobal> globals);

} // namespace prev

#endif // PREV_TARGET_NATIVE_JIT_H
