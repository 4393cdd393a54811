//===- LLVMLimits.h - Keeps LLVM's optimiser quick --------------*- C++ -*-===//

#ifndef PREV_SUPPORT_LLVMLIMITS_H
#define PREV_SUPPORT_LLVMLIMITS_H

namespace llvm {
class Module;
} // namespace llvm

namespace prev {

/// Optimising a nest of loops that is hundreds deep takes minutes.
inline constexpr unsigned kMaxLoopDepth = 64;

/// Marks what would take LLVM long for no gain: functions that are huge or
/// whose loops nest very deep, and calls whose inlining would only build a
/// giant function.
void limitOptimizer(llvm::Module &module);

} // namespace prev

#endif // PREV_SUPPORT_LLVMLIMITS_H
