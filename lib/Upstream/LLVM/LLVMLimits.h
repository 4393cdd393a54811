//===- LLVMLimits.h - Keeps LLVM's optimiser quick --------------*- C++ -*-===//
//
// Many of LLVM's passes take time quadratic in the size of a function, each for
// another shape of code. With a bound on that size, the whole is linear.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_UPSTREAM_LLVM_LLVMLIMITS_H
#define PREV_UPSTREAM_LLVM_LLVMLIMITS_H

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/StringRef.h"

namespace llvm {
class Module;
} // namespace llvm

namespace prev {

struct LLVMAnalyses;

/// Optimising a nest of loops that is hundreds deep takes minutes.
inline constexpr unsigned kMaxLoopDepth = 64;

/// The most instructions of a function that LLVM optimises in full.
inline constexpr unsigned kMaxFunctionSize = 5000;

/// Takes the name of a function, and a remark on it.
using RemarkHandler =
    llvm::function_ref<void(llvm::StringRef function, llvm::StringRef remark)>;

/// Gives each function beyond those limits only some quick passes, and exempts
/// it from the rest. Its loops first become functions of their own.
void limitFunctions(llvm::Module &module, LLVMAnalyses &analyses,
                    RemarkHandler remark);

/// Keeps the code generator quick on those functions, and on any that the
/// optimiser has blown up.
void limitCodeGenerator(llvm::Module &module, LLVMAnalyses &analyses,
                        RemarkHandler remark);

/// Keeps the inliner from building such functions, from optimising the same
/// code again and again, and from adding large frames to a recursion. This must
/// come before the default analyses are registered.
void limitInlining(llvm::Module &module, LLVMAnalyses &analyses);

} // namespace prev

#endif // PREV_UPSTREAM_LLVM_LLVMLIMITS_H
