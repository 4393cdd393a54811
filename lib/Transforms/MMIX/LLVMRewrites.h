//===- LLVMRewrites.h - What LLVM leaves to a code generator ----*- C++ -*-===//
//
// These run on LLVM IR after its optimiser, which would undo them.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_TRANSFORMS_MMIX_LLVMREWRITES_H
#define PREV_TRANSFORMS_MMIX_LLVMREWRITES_H

namespace llvm {
class BlockFrequencyInfo;
class BranchProbabilityInfo;
class Function;
class Module;
} // namespace llvm

namespace prev::mmix {

/// Gives each side of a branch on `and` or `or` a branch of its own, where the
/// second can then be skipped with some gain.
void splitConditions(llvm::Function &function);

/// Lets a division whose divisor seldom changes remember its reciprocal.
void cacheReciprocals(llvm::Function &function);

/// Computes narrow integers in whole registers, and extends them only where
/// the bits above them matter.
void widenIntegers(llvm::Function &function,
                   const llvm::BlockFrequencyInfo &frequencies);

/// Gives weights to the branches of which the code around them tells something.
void guessBranches(llvm::Function &function,
                   const llvm::BranchProbabilityInfo &known);

/// Gives the slots that do not fit in a frame of fixed size a stack of their
/// own.
void moveVaryingSlots(llvm::Function &function);

/// Stores at the start of the program the first contents of globals that the
/// assembler cannot work out.
void deferAwkwardContents(llvm::Module &module);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_LLVMREWRITES_H
