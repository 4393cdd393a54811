//===- RegisterDialects.cpp - The dialects of every stage -----------------===//

#include "Driver/RegisterLoopStack.h"
#include "Upstream/Upstream.h"
#include "prev/Dialect/MMIXOps.h"
#include "prev/Dialect/PrevDialect.h"
#include "prev/Driver/Registration.h"
#include "prev/Interpreter/Semantics.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlow.h"
#include "mlir/Dialect/DLTI/DLTI.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/Index/IR/IndexDialect.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/LLVMIR/Transforms/InlinerInterfaceImpl.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/UB/IR/UBOps.h"

using namespace mlir;

void prev::registerDialects(DialectRegistry &registry) {
  registry.insert<arith::ArithDialect, cf::ControlFlowDialect, DLTIDialect,
                  func::FuncDialect, index::IndexDialect, LLVM::LLVMDialect,
                  memref::MemRefDialect, mmix::MMIXDialect, PrevDialect,
                  scf::SCFDialect, ub::UBDialect>();
  registerLoopStackDialects(registry);
  interp::registerSemantics(registry);
  upstream::registerMendedOps(registry);
  upstream::registerInlining(registry);
  LLVM::registerInlinerInterface(registry);
}
