//===- Linker.h - From an object file to an executable ----------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_LINKER_H
#define PREV_TARGET_NATIVE_LINKER_H

#include "llvm/Support/Error.h"

namespace prev {

/// Links an object file with the C library, through the system's C compiler.
/// Takes and returns the contents of files.
llvm::Expected<std::string> linkExecutable(llvm::StringRef object);

} // namespace prev

#endif // PREV_TARGET_NATIVE_LINKER_H
