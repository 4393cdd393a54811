//===- LLVMRewrites.h - What LLVM leaves to a code generator ----*- C++ -*-===//
//
// These run on LLVM IR after its optimiser, which would undo them.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_TRANSFORMS_MMIX_LLVMREWRITES_H
#define PREV_TRANSFORMS_MMIX_LLVMREWRITES_H

namespace llvm {
class BranchProbabilityInfo;
class Function;
} // namespace llvm

namespace prev::mmix {

/// Gives each side of a branch on `and` or `or` a branch of its own, where the
/// second can then be skipped with some gain.
void splitConditions(llvm::Function &function);

/// Lets a division whose divisor seldom changes remember its reciprocal.
void cacheReciprocals(llvm::Function &function);

/// Gives weights to the branches of which the code around them tells something.
void guessBranches(llvm::Function &function,
                   const llvm::BranchProbabilityInfo &known);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_LLVMREWRITES_H
