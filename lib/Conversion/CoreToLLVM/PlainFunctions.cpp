//===- PlainFunctions.cpp - Functions that need no new types --------------===//
//
// Nearly every function of an unoptimised program is of this kind. This gives
// what upstream's patterns would, but functions can be converted side by side,
// and there is no bookkeeping.
//
//===----------------------------------------------------------------------===//

#include "Conversion/CoreToLLVM/PlainFunctions.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/Conversion/ArithCommon/AttrToLLVMConverter.h"
#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Transforms/RegionUtils.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace mlir::arith;
using namespace prev;

bool prev::marksDivergence(Operation *op) {
  return isa<LLVM::CallIntrinsicOp>(op) &&
         op->hasAttr(PrevDialect::MayDivergeAttrHelper::getNameStr());
}

static bool arePlain(TypeRange types) {
  return llvm::all_of(types, [](Type type) {
    return type.isSignlessInteger() || isa<LLVM::LLVMPointerType>(type);
  });
}

/// The types of its operands are checked where those are made.
static bool hasTwin(Operation *op) {
  if (op->getNumRegions() > 0 || op->getNumResults() > 1 ||
      !arePlain(op->getResultTypes()))
    return false;
  if (isa_and_present<LLVM::LLVMDialect>(op->getDialect()))
    return !isa<LLVM::SwitchOp>(op);
  return op->getRawDictionaryAttrs().empty() &&
         llvm::TypeSwitch<Operation *, bool>(op)
             .Case<ConstantOp, AddIOp, SubIOp, MulIOp, CmpIOp, AndIOp, OrIOp,
                   XOrIOp, RemSIOp, RemUIOp, ExtSIOp, ExtUIOp, TruncIOp,
                   SelectOp, cf::BranchOp, func::ReturnOp>(
                 [](Operation *) { return true; })
             .Case<DivSIOp, DivUIOp>(
                 [](auto division) { return !division.getIsExact(); })
             .Case([](cf::CondBranchOp branch) {
               return !branch.getBranchWeights();
             })
             .Case([](func::CallOp call) {
               return !call.getArgAttrs() && !call.getResAttrs() &&
                      !call.getNoInline();
             })
             .Default(false);
}

template <typename TwinOp>
static Operation *createSame(OpBuilder &builder, Operation *op) {
  return TwinOp::create(builder, op->getLoc(), op->getResultTypes(),
                        op->getOperands());
}

template <typename TwinOp, typename OpT>
static Operation *createFlagged(OpBuilder &builder, OpT op) {
  auto twin = cast<TwinOp>(createSame<TwinOp>(builder, op));
  twin.setOverflowFlags(convertArithOverflowFlagsToLLVM(op.getOverflowFlags()));
  return twin;
}

static Operation *createTwin(OpBuilder &b, Operation *op) {
  Location loc = op->getLoc();
  return llvm::TypeSwitch<Operation *, Operation *>(op)
      .Case([&](ConstantOp o) {
        return LLVM::ConstantOp::create(b, loc, o.getType(), o.getValue());
      })
      .Case([&](AddIOp o) { return createFlagged<LLVM::AddOp>(b, o); })
      .Case([&](SubIOp o) { return createFlagged<LLVM::SubOp>(b, o); })
      .Case([&](MulIOp o) { return createFlagged<LLVM::MulOp>(b, o); })
      .Case([&](TruncIOp o) { return createFlagged<LLVM::TruncOp>(b, o); })
      .Case([&](AndIOp) { return createSame<LLVM::AndOp>(b, op); })
      .Case([&](OrIOp) { return createSame<LLVM::OrOp>(b, op); })
      .Case([&](XOrIOp) { return createSame<LLVM::XOrOp>(b, op); })
      .Case([&](DivSIOp) { return createSame<LLVM::SDivOp>(b, op); })
      .Case([&](DivUIOp) { return createSame<LLVM::UDivOp>(b, op); })
      .Case([&](RemSIOp) { return createSame<LLVM::SRemOp>(b, op); })
      .Case([&](RemUIOp) { return createSame<LLVM::URemOp>(b, op); })
      .Case([&](ExtSIOp) { return createSame<LLVM::SExtOp>(b, op); })
      .Case([&](ExtUIOp) { return createSame<LLVM::ZExtOp>(b, op); })
      .Case([&](SelectOp) { return createSame<LLVM::SelectOp>(b, op); })
      .Case([&](func::ReturnOp) { return createSame<LLVM::ReturnOp>(b, op); })
      .Case([&](CmpIOp o) {
        // The two dialects number their predicates alike.
        return LLVM::ICmpOp::create(
            b, loc, static_cast<LLVM::ICmpPredicate>(o.getPredicate()),
            o.getLhs(), o.getRhs());
      })
      .Case([&](cf::BranchOp o) {
        return LLVM::BrOp::create(b, loc, o.getDestOperands(), o.getDest());
      })
      .Case([&](cf::CondBranchOp o) {
        return LLVM::CondBrOp::create(b, loc, o.getCondition(), o.getTrueDest(),
                                      o.getTrueDestOperands(), o.getFalseDest(),
                                      o.getFalseDestOperands());
      })
      .Case([&](func::CallOp o) {
        return LLVM::CallOp::create(b, loc, o.getResultTypes(),
                                    o.getCalleeAttr(), o.getOperands());
      });
}

static bool isPlain(func::FuncOp function) {
  return !function.isExternal() && function->getRawDictionaryAttrs().empty() &&
         !function.getArgAttrsAttr() && !function.getResAttrsAttr() &&
         !function.getNoInline() && function.getNumResults() <= 1 &&
         arePlain(function.getResultTypes()) &&
         llvm::all_of(function.getBody(), [](Block &block) {
           return arePlain(block.getArgumentTypes()) &&
                  llvm::all_of(llvm::make_pointer_range(block), hasTwin);
         });
}

LLVM::LLVMFuncOp prev::convertPlainFunction(func::FuncOp function) {
  if (!isPlain(function))
    return nullptr;
  // Such a block may use a value before it is made, which LLVM cannot take.
  IRRewriter builder(function.getContext());
  std::ignore = eraseUnreachableBlocks(builder, function.getBody());
  builder.clearInsertionPoint();
  Type result = function.getNumResults() == 0
                    ? LLVM::LLVMVoidType::get(function.getContext())
                    : function.getResultTypes().front();
  auto converted = LLVM::LLVMFuncOp::create(
      builder, function.getLoc(), function.getName(),
      LLVM::LLVMFunctionType::get(result, function.getArgumentTypes()));
  converted.setVisibility(function.getVisibility());
  converted.getBody().takeBody(function.getBody());

  for (Block &block : converted.getBody()) {
    for (Operation &op : llvm::make_early_inc_range(block)) {
      if (op.getDialect() != converted->getDialect()) {
        builder.setInsertionPoint(&op);
        op.replaceAllUsesWith(createTwin(builder, &op));
        op.erase();
      } else if (marksDivergence(&op)) {
        op.erase();
      }
    }
  }
  return converted;
}
