//===- LLVMIR.h - Precompiled: LLVM IR --------------------------*- C++ -*-===//

#ifndef PREV_PRECOMPILED_LLVMIR_H
#define PREV_PRECOMPILED_LLVMIR_H

#include "Basic.h"

#include "llvm/Analysis/ValueTracking.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/Module.h"
#include "llvm/IR/PassManager.h"
#include "llvm/IR/PatternMatch.h"
#include "llvm/Transforms/Utils/BasicBlockUtils.h"

#endif // PREV_PRECOMPILED_LLVMIR_H
