//===- RuntimeLinking.h - Adds the runtime to a program ---------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_RUNTIMELINKING_H
#define PREV_TARGET_NATIVE_RUNTIMELINKING_H

#include "llvm/Support/Error.h"

namespace llvm {
class Module;
} // namespace llvm

namespace prev {

/// How much of the runtime goes into the module. The rest is in its object
/// file.
enum class RuntimeParts { All, Inlined, None };

llvm::StringRef getRuntimeObject();

/// Links in what `module` needs of runtime/Hosted.c. This comes first.
llvm::Error
linkHostedRuntime(llvm::Module &module,
                  llvm::function_ref<void(llvm::StringRef)> onHidden);

/// Links in those of the `parts` that `module` needs. With all, they are
/// internal symbols, and a module with an entry point also gets C's `main`.
/// `onHidden` is told of each symbol that the module can no longer export.
llvm::Error linkRuntime(llvm::Module &module, RuntimeParts parts,
                        llvm::function_ref<void(llvm::StringRef)> onHidden);

} // namespace prev

#endif // PREV_TARGET_NATIVE_RUNTIMELINKING_H
