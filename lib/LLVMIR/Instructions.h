//===- Instructions.h - Helpers for rewriting LLVM IR -----------*- C++ -*-===//

#ifndef PREV_LLVMIR_INSTRUCTIONS_H
#define PREV_LLVMIR_INSTRUCTIONS_H

#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Module.h"

namespace prev {

/// Returns the instructions of one kind, so that they may be replaced.
template <typename Kind = llvm::Instruction>
llvm::SmallVector<Kind *> collect(llvm::Function &function) {
  llvm::SmallVector<Kind *> found;
  for (llvm::Instruction &instruction : llvm::instructions(function))
    if (auto *match = llvm::dyn_cast<Kind>(&instruction))
      found.push_back(match);
  return found;
}

template <typename Kind = llvm::Instruction>
llvm::SmallVector<Kind *> collect(llvm::Module &module) {
  llvm::SmallVector<Kind *> found;
  for (llvm::Function &function : module)
    found.append(collect<Kind>(function));
  return found;
}

/// `value` may be null if the instruction has no result.
inline void replace(llvm::Instruction *old, llvm::Value *value) {
  if (!old->use_empty())
    old->replaceAllUsesWith(value);
  old->eraseFromParent();
}

/// Returns a variable in the frame of the builder's function.
inline llvm::AllocaInst *createSlot(llvm::IRBuilderBase &builder,
                                    llvm::Type *type, llvm::Align alignment) {
  llvm::Function *function = builder.GetInsertBlock()->getParent();
  return new llvm::AllocaInst(type, 0, nullptr, alignment, "",
                              function->getEntryBlock().begin());
}

inline llvm::Value *offsetBy(llvm::IRBuilderBase &builder, llvm::Value *pointer,
                             uint64_t offset) {
  return offset ? builder.CreatePtrAdd(pointer, builder.getInt64(offset))
                : pointer;
}

inline bool isScalar(llvm::Type *type) {
  return type->isIntOrPtrTy() || type->isFloatingPointTy();
}

/// Gives the bits of one scalar the type of another, cut or filled with zeros.
inline llvm::Value *reinterpret(llvm::IRBuilderBase &builder,
                                llvm::Value *value, llvm::Type *type) {
  if (value->getType() == type)
    return value;
  auto getBitsType = [&](llvm::Type *scalar) {
    return builder.getIntNTy(
        scalar->isPointerTy() ? 64 : scalar->getScalarSizeInBits());
  };
  value = builder.CreateBitOrPointerCast(value, getBitsType(value->getType()));
  return builder.CreateBitOrPointerCast(
      builder.CreateZExtOrTrunc(value, getBitsType(type)), type);
}

} // namespace prev

#endif // PREV_LLVMIR_INSTRUCTIONS_H
