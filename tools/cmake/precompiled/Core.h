//===- Core.h - Precompiled: MLIR without dialects --------------*- C++ -*-===//

#ifndef PREV_PRECOMPILED_CORE_H
#define PREV_PRECOMPILED_CORE_H

#include "Basic.h"

#include "mlir/IR/AsmState.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/DialectImplementation.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassManager.h"

#endif // PREV_PRECOMPILED_CORE_H
