//===- Reducer.cpp - Shrinks IR that fails --------------------------------===//

#include "Tools/Smith/IR/Reducer.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/IR/Iterators.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/IR/Verifier.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"
#include "mlir/Transforms/RegionUtils.h"

using namespace mlir;

static Value createZero(OpBuilder &builder, Value like) {
  return arith::ConstantOp::create(builder, like.getLoc(),
                                   builder.getZeroAttr(like.getType()));
}

static bool holdsNumbers(ValueRange values) {
  return llvm::all_of(values, [](Value value) {
    return value.use_empty() || value.getType().isIntOrIndex();
  });
}

// Each edit returns false if it does not apply to the op.

static bool replaceWithZeros(Operation *op) {
  if (op->hasTrait<OpTrait::IsTerminator>() || !holdsNumbers(op->getResults()))
    return false;
  OpBuilder builder(op);
  for (Value result : op->getResults())
    if (!result.use_empty())
      result.replaceAllUsesWith(createZero(builder, result));
  op->erase();
  return true;
}

static bool replaceWithOne(Operation *op) {
  if (op->getNumResults() != 1 || !op->getResultTypes()[0].isIntOrIndex())
    return false;
  IRRewriter rewriter(op);
  rewriter.replaceOpWithNewOp<arith::ConstantOp>(
      op, rewriter.getOneAttr(op->getResultTypes()[0]));
  return true;
}

template <unsigned Index>
static bool replaceWithOperand(Operation *op) {
  if (op->getNumResults() != 1 || Index >= op->getNumOperands() ||
      op->getOperand(Index).getType() != op->getResultTypes()[0])
    return false;
  op->getResult(0).replaceAllUsesWith(op->getOperand(Index));
  op->erase();
  return true;
}

/// Runs one of the op's regions once in its place.
template <unsigned Index>
static bool replaceWithRegion(Operation *op) {
  if (Index >= op->getNumRegions() || !op->getRegion(Index).hasOneBlock() ||
      op->hasTrait<OpTrait::IsIsolatedFromAbove>() ||
      op->hasTrait<OpTrait::IsTerminator>())
    return false;
  Block &body = op->getRegion(Index).front();
  Operation *exit = body.getTerminator();
  IRRewriter rewriter(op);
  auto zeros = llvm::map_to_vector(body.getArguments(), [&](Value argument) {
    return createZero(rewriter, argument);
  });
  rewriter.inlineBlockBefore(&body, op, zeros);
  if (exit->getOperandTypes() == op->getResultTypes())
    op->replaceAllUsesWith(exit->getOperands());
  exit->erase();
  return replaceWithZeros(op);
}

template <unsigned Index>
static bool keepOneSuccessor(Operation *op) {
  if (op->getNumSuccessors() <= std::max(Index, 1U))
    return false;
  IRRewriter rewriter(op);
  rewriter.replaceOpWithNewOp<cf::BranchOp>(op, op->getSuccessor(Index),
                                            cast<BranchOpInterface>(op)
                                                .getSuccessorOperands(Index)
                                                .getForwardedOperands());
  return true;
}

static bool absorbSuccessor(Operation *op) {
  auto jump = dyn_cast<cf::BranchOp>(op);
  if (!jump || !jump.getDest()->hasOneUse() || jump.getDest() == op->getBlock())
    return false;
  IRRewriter rewriter(op);
  Block *block = op->getBlock(), *next = jump.getDest();
  SmallVector<Value> arguments(jump.getOperands());
  rewriter.eraseOp(op);
  rewriter.mergeBlocks(next, block, arguments);
  return true;
}

/// Moves the body of a function to its only call.
static bool absorbCallee(Operation *op) {
  auto call = dyn_cast<func::CallOp>(op);
  auto module = op->getParentOfType<ModuleOp>();
  auto callee =
      call ? module.lookupSymbol<func::FuncOp>(call.getCallee()) : nullptr;
  if (!callee || !callee.getBody().hasOneBlock() || callee->isAncestor(op))
    return false;
  if (auto uses = callee.getSymbolUses(module);
      !uses || !llvm::hasSingleElement(*uses))
    return false;
  Operation *exit = callee.front().getTerminator();
  IRRewriter rewriter(op);
  rewriter.inlineBlockBefore(&callee.front(), op, call.getOperands());
  rewriter.replaceOp(op, exit->getOperands());
  exit->erase();
  callee.erase();
  return true;
}

static void removeDeadCode(ModuleOp module) {
  IRRewriter rewriter(module.getContext());
  std::ignore = eraseUnreachableBlocks(rewriter, module->getRegions());
  module.getBody()->walk<WalkOrder::PostOrder, ReverseIterator>(
      [](Operation *op) {
        if (isOpTriviallyDead(op))
          op->erase();
      });
}

static SmallVector<Operation *> listOps(ModuleOp module) {
  SmallVector<Operation *> ops;
  module.getBody()->walk<WalkOrder::PreOrder>(
      [&](Operation *op) { ops.push_back(op); });
  return ops;
}

static bool isValid(ModuleOp module) {
  ScopedDiagnosticHandler silence(module.getContext(), [](Diagnostic &) {});
  return succeeded(verify(module));
}

/// Every edit that is kept lowers this, so the reduction ends.
static size_t weigh(ModuleOp module) {
  size_t weight = 0;
  for (Operation *op : listOps(module))
    weight += 1 + op->getNumOperands() + 8 * op->getNumRegions();
  return weight;
}

OwningOpRef<ModuleOp>
prev::smith::ir::reduce(OwningOpRef<ModuleOp> best,
                        function_ref<bool(ModuleOp)> isKept) {
  auto attempt = [&](size_t number, bool (*edit)(Operation *)) {
    OwningOpRef<ModuleOp> candidate = best->clone();
    if (!edit(listOps(*candidate)[number]))
      return false;
    removeDeadCode(*candidate);
    if (weigh(*candidate) >= weigh(*best) || !isValid(*candidate) ||
        !isKept(*candidate))
      return false;
    best = std::move(candidate);
    return true;
  };
  // Taking away the ops with effects first takes most of the others along.
  for (bool hasChanged = true; std::exchange(hasChanged, false);) {
    for (bool wantsEffects : {true, false}) {
      for (size_t number = 0; number < listOps(*best).size();) {
        Operation *op = listOps(*best)[number];
        bool isEdited =
            !op->hasTrait<OpTrait::ConstantLike>() &&
            (op->getNumResults() == 0 || op->getNumRegions() > 0) ==
                wantsEffects &&
            llvm::any_of(std::array{replaceWithZeros, replaceWithOperand<0>,
                                    replaceWithOperand<1>, replaceWithRegion<0>,
                                    replaceWithRegion<1>, keepOneSuccessor<0>,
                                    keepOneSuccessor<1>, absorbSuccessor,
                                    absorbCallee, replaceWithOne},
                         [&](auto edit) { return attempt(number, edit); });
        hasChanged |= isEdited;
        number += isEdited ? 0 : 1;
      }
    }
  }
  return best;
}
