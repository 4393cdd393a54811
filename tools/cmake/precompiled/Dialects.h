//===- Dialects.h - Precompiled: the ops of every stage ---------*- C++ -*-===//
//
// The prev ops are left out: in `namespace prev`, such names as `LoadOp` would
// hide those of other dialects in files that never asked for them.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_PRECOMPILED_DIALECTS_H
#define PREV_PRECOMPILED_DIALECTS_H

#include "Core.h"
#include "prev/Dialect/MMIXOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/Index/IR/IndexOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "mlir/Transforms/DialectConversion.h"

#endif // PREV_PRECOMPILED_DIALECTS_H
