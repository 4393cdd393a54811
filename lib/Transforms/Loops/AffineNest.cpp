//===- AffineNest.cpp - A nest of loops that can be raised ----------------===//

#include "Transforms/Loops/AffineNest.h"
#include "Analysis/DistinctMemRefs.h"

#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"

using namespace mlir;
using namespace prev;

//===----------------------------------------------------------------------===//
// Analysis
//===----------------------------------------------------------------------===//

/// The pass gives all the names of one global a single value.
static bool areSame(Value a, Value b) {
  auto first = a.getDefiningOp<memref::GetGlobalOp>();
  auto second = b.getDefiningOp<memref::GetGlobalOp>();
  return a == b || (first && second && first.getName() == second.getName());
}

bool AccessedMemRefs::add(Value memref, bool isWritten,
                          const PointsToAnalysis &pointsTo) {
  written[memref] |= isWritten;
  return llvm::all_of(written, [&](std::pair<Value, bool> other) {
    return !(isWritten || other.second) || areSame(memref, other.first) ||
           areDistinct(memref, other.first) ||
           pointsTo.alias(memref, other.first).isNo();
  });
}

bool AccessedMemRefs::add(const AccessedMemRefs &other,
                          const PointsToAnalysis &pointsTo) {
  return llvm::all_of(other.written, [&](std::pair<Value, bool> entry) {
    return add(entry.first, entry.second, pointsTo);
  });
}

bool AccessedMemRefs::conflictWith(const Effects &effects,
                                   const PointsToAnalysis &pointsTo) const {
  return llvm::any_of(written, [&](std::pair<Value, bool> entry) {
    MemoryClass cells = pointsTo.getClass(entry.first);
    return effects.mayWrite(cells) || (entry.second && effects.mayRead(cells));
  });
}

StringRef AffineNest::analyzeLoop(scf::ForOp loop) {
  std::optional<APInt> step = loop.getConstantStep();
  if (!step || !step->isStrictlyPositive() || !step->isIntN(31))
    return "a step is not a constant below 2^31";
  AffineMap lower = forms.getLowerBound(loop);
  AffineMap upper = forms.getUpperBound(loop);
  if (!lower || !upper)
    return "a bound is not affine, or may wrap";
  bounds[loop] = {lower, upper};
  return "";
}

StringRef AffineNest::analyzeAccess(Operation *op, Value memref) {
  auto type = cast<MemRefType>(memref.getType());
  if (!root.isDefinedOutsideOfLoop(memref) &&
      !memref.getDefiningOp<memref::GetGlobalOp>())
    return "a memref is made inside it";
  if (!type.getLayout().isIdentity())
    return "a memref has a layout";
  SmallVector<AffineExpr> subscripts;
  for (OpOperand &index : op->getOpOperands().take_back(type.getRank()))
    if (!subscripts.emplace_back(forms.getSubscript(index)))
      return "a subscript is not affine, or may wrap";
  if (!memrefs.add(memref, isa<memref::StoreOp>(op), modRef->getPointsTo()))
    return "two of its memrefs may overlap";
  accesses.emplace_back(op, AffineMap::get(forms.getDimensions().size(),
                                           forms.getSymbols().size(),
                                           subscripts, op->getContext()));
  return "";
}

/// Upstream's passes keep the order of a single loop's turns, but not that of a
/// nest's.
StringRef AffineNest::analyzeCall(Operation *call) {
  Effects effects = modRef->getEffects(call);
  if (memrefs.conflictWith(effects, modRef->getPointsTo()))
    return "it calls a function that may access the same memory";
  if (!effects.onlyReads() && bounds.size() > 1)
    return "it holds both a loop and a call whose order matters";
  return "";
}

StringRef AffineNest::analyzeOp(Operation *op) {
  if (auto loop = dyn_cast<scf::ForOp>(op))
    return analyzeLoop(loop);
  if (isa<memref::LoadOp, memref::StoreOp>(op))
    return analyzeAccess(op, PointsToAnalysis::getAccessedAddress(op));
  if (isa<scf::WhileOp>(op))
    return "it holds a loop that is not counted";
  if (op->getNumRegions() > 0)
    return isa<scf::IfOp>(op) ? "" : "it holds a region of another kind";
  if (isa<func::CallOp>(op)) {
    calls.push_back(op);
    return "";
  }
  return isMemoryEffectFree(op)
             ? ""
             : "it has an effect other than a load or a store of a memref";
}

auto AffineNest::analyze() -> std::optional<Obstacle> {
  std::optional<Obstacle> obstacle;
  root->walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (StringRef reason = analyzeOp(op); !reason.empty())
      obstacle = {op, reason};
    return obstacle ? WalkResult::interrupt() : WalkResult::advance();
  });
  if (!obstacle && accesses.empty())
    return Obstacle{root, "it accesses no memref"};
  for (Operation *call : calls)
    if (StringRef reason = obstacle ? "" : analyzeCall(call); !reason.empty())
      obstacle = {call, reason};
  return obstacle;
}

//===----------------------------------------------------------------------===//
// Rewriting
//===----------------------------------------------------------------------===//

void AffineNest::takeSymbols() {
  ImplicitLocOpBuilder builder(root.getLoc(), root);
  for (Value symbol : forms.getSymbols()) {
    // Only an op's operand follows a value that is replaced.
    if (symbol.getType().isIndex())
      symbol =
          arith::IndexCastOp::create(builder, builder.getI64Type(), symbol);
    symbols.push_back(
        arith::IndexCastOp::create(builder, builder.getIndexType(), symbol));
  }
}

/// Returns the operands that a map uses, and lets it take only those.
SmallVector<Value> AffineNest::bind(AffineMap &map) {
  SmallVector<Value> dimensions, operands;
  SmallVector<AffineExpr> newDimensions, newSymbols;
  for (unsigned index : llvm::seq(map.getNumDims())) {
    newDimensions.push_back(
        getAffineDimExpr(dimensions.size(), map.getContext()));
    if (map.isFunctionOfDim(index))
      dimensions.push_back(counters.at(forms.getDimensions()[index]));
  }
  for (unsigned index : llvm::seq(map.getNumSymbols())) {
    newSymbols.push_back(
        getAffineSymbolExpr(operands.size(), map.getContext()));
    if (!map.isFunctionOfSymbol(index))
      continue;
    // Upstream knows two symbols for equal only if they are one value.
    auto cast = symbols[index].getDefiningOp<arith::IndexCastOp>();
    auto inner = cast.getIn().getDefiningOp<arith::IndexCastOp>();
    operands.push_back(inner && inner.getType().isInteger(64) &&
                               inner.getIn().getType().isIndex()
                           ? inner.getIn()
                           : cast.getResult());
  }
  map = map.replaceDimsAndSymbols(newDimensions, newSymbols, dimensions.size(),
                                  operands.size());
  operands.insert(operands.begin(), dimensions.begin(), dimensions.end());
  return operands;
}

Operation *AffineNest::raiseLoop(scf::ForOp loop) {
  auto [lower, upper] = bounds[loop];
  SmallVector<Value> lowerOperands = bind(lower), upperOperands = bind(upper);
  IRRewriter rewriter(loop);
  SmallVector<Value> arguments;
  auto raised = affine::AffineForOp::create(
      rewriter, loop.getLoc(), lowerOperands, lower, upperOperands, upper,
      loop.getConstantStep()->getSExtValue(), loop.getInitArgs(),
      [&](OpBuilder &body, Location loc, Value counter, ValueRange carried) {
        counters[loop.getInductionVar()] = counter;
        if (Type type = loop.getInductionVar().getType(); !type.isIndex())
          counter = arith::IndexCastOp::create(body, loc, type, counter);
        arguments.push_back(counter);
        llvm::append_range(arguments, carried);
      });

  Operation *yield = loop.getBody()->getTerminator();
  rewriter.setInsertionPoint(yield);
  rewriter.replaceOpWithNewOp<affine::AffineYieldOp>(yield,
                                                     yield->getOperands());
  raised.getBody()->getOperations().splice(raised.getBody()->end(),
                                           loop.getBody()->getOperations());
  rewriter.replaceAllUsesWith(loop.getBody()->getArguments(), arguments);
  loop.replaceAllUsesWith(raised);
  return raised;
}

/// The alias tag is dropped: a pass may give the access another memref.
void AffineNest::raiseAccess(Operation *op, AffineMap map) {
  SmallVector<Value> operands = bind(map);
  IRRewriter rewriter(op);
  if (auto store = dyn_cast<memref::StoreOp>(op))
    rewriter.replaceOpWithNewOp<affine::AffineStoreOp>(
        op, store.getValue(), store.getMemRef(), map, operands);
  else
    rewriter.replaceOpWithNewOp<affine::AffineLoadOp>(op, op->getOperand(0),
                                                      map, operands);
}

Operation *AffineNest::raise() {
  SmallVector<Operation *> raised;
  for (Operation *loop : llvm::make_first_range(bounds))
    raised.push_back(raiseLoop(cast<scf::ForOp>(loop)));
  for (auto [op, map] : accesses)
    raiseAccess(op, map);
  for (Operation *loop : llvm::make_first_range(bounds))
    loop->erase();
  return raised.front();
}
