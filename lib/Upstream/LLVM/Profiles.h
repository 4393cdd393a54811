//===- Profiles.h - Lets LLVM's optimiser use counts ------------*- C++ -*-===//

#ifndef PREV_UPSTREAM_LLVM_PROFILES_H
#define PREV_UPSTREAM_LLVM_PROFILES_H

namespace llvm {
class Module;
} // namespace llvm

namespace prev {

/// If functions have counts from `--train`, tells LLVM which counts are high.
/// Without that its inliner and its unroller would ignore them.
void summariseProfile(llvm::Module &module);

} // namespace prev

#endif // PREV_UPSTREAM_LLVM_PROFILES_H
