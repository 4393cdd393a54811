//===- Linker.h - From an object file to an executable ----------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_LINKER_H
#define PREV_TARGET_NATIVE_LINKER_H

#include "llvm/Support/Error.h"

namespace prev {

/// Links object files with the C library, through the system's C compiler.
/// Takes and returns the contents of files. `extras` are further inputs and
/// options for the compiler.
llvm::Expected<std::string>
linkExecutable(llvm::ArrayRef<llvm::StringRef> objects,
               llvm::ArrayRef<std::string> extras);

/// Turns this process into an executable, which then gets its signals and gives
/// its status. Returns only if that fails.
llvm::Error replaceProcess(llvm::StringRef executable,
                           llvm::ArrayRef<std::string> arguments);

} // namespace prev

#endif // PREV_TARGET_NATIVE_LINKER_H
