//===- ControlFlowOps.cpp - Statements and compound expressions -----------===//

#include "CustomDirectives.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/PatternMatch.h"

using namespace mlir;
using namespace prev;

/// The successor that leaves `op`.
static RegionSuccessor exitOf(Operation *op) { return {op, op->getResults()}; }

//===----------------------------------------------------------------------===//
// CompoundOp
//===----------------------------------------------------------------------===//

LogicalResult CompoundOp::verifyRegions() {
  DenseSet<StringAttr> names;
  FuncOp last;
  for (FuncOp function : getBody()->getOps<FuncOp>()) {
    if (!names.insert(function.getNameAttr()).second)
      return function.emitOpError("redeclares @") << function.getName();
    last = function;
  }
  if (!last)
    return success();

  // An earlier call could reach a capture that does not exist yet.
  auto rejectCall = [&](CallOp call) -> WalkResult {
    if (call.lookupCallee()->getParentOp() != *this)
      return success();
    return LogicalResult(call.emitOpError(
        "must come after every function of the callee's compound"));
  };
  for (Operation &op :
       llvm::make_range(getBody()->begin(), last->getIterator()))
    if (!isa<FuncOp>(op) && op.walk(rejectCall).wasInterrupted())
      return failure();
  return success();
}

void CompoundOp::getSuccessorRegions(
    RegionBranchPoint point, SmallVectorImpl<RegionSuccessor> &successors) {
  successors.push_back(point.isParent() ? &getRegion() : exitOf(*this));
}

//===----------------------------------------------------------------------===//
// IfOp
//===----------------------------------------------------------------------===//

void IfOp::getSuccessorRegions(RegionBranchPoint point,
                               SmallVectorImpl<RegionSuccessor> &successors) {
  if (!point.isParent()) {
    successors.push_back(exitOf(*this));
    return;
  }
  successors.emplace_back(&getThenRegion());
  successors.push_back(getElseRegion().empty() ? exitOf(*this)
                                               : &getElseRegion());
}

/// Replaces a statement whose condition is constant with the branch it takes.
LogicalResult IfOp::canonicalize(IfOp op, PatternRewriter &rewriter) {
  APInt condition;
  if (!matchPattern(op.getCondition(), m_ConstantInt(&condition)))
    return failure();
  Region &taken = condition.isOne() ? op.getThenRegion() : op.getElseRegion();
  if (!taken.empty()) {
    rewriter.eraseOp(taken.front().getTerminator());
    rewriter.inlineBlockBefore(&taken.front(), op);
  }
  rewriter.eraseOp(op);
  return success();
}

//===----------------------------------------------------------------------===//
// WhileOp and ConditionOp
//===----------------------------------------------------------------------===//

ParseResult prev::parseLoopBody(OpAsmParser &parser, Region &body) {
  Location loc = parser.getEncodedSourceLoc(parser.getCurrentLocation());
  if (parser.parseRegion(body))
    return failure();
  IfOp::ensureTerminator(body, parser.getBuilder(), loc);
  return success();
}

void prev::printLoopBody(OpAsmPrinter &printer, Operation *, Region &body) {
  printer.printRegion(body, /*printEntryBlockArgs=*/false,
                      !body.front().back().getAttrs().empty());
}

template <typename TerminatorOp>
static bool endsWith(Region &region) {
  return !region.front().empty() && isa<TerminatorOp>(region.front().back());
}

LogicalResult WhileOp::verify() {
  if (!endsWith<ConditionOp>(getConditionRegion()))
    return emitOpError("expects its first region to end in 'prev.condition'");
  if (!endsWith<YieldOp>(getBodyRegion()))
    return emitOpError("expects its second region to end in 'prev.yield'");
  return success();
}

SmallVector<Region *> WhileOp::getLoopRegions() {
  return {&getConditionRegion(), &getBodyRegion()};
}

void WhileOp::getSuccessorRegions(
    RegionBranchPoint point, SmallVectorImpl<RegionSuccessor> &successors) {
  if (isa_and_present<ConditionOp>(point.getTerminatorPredecessorOrNull()))
    successors.append({&getBodyRegion(), exitOf(*this)});
  else
    successors.emplace_back(&getConditionRegion());
}

MutableOperandRange ConditionOp::getMutableSuccessorOperands(RegionSuccessor) {
  return {*this, /*start=*/0, /*length=*/0};
}

//===----------------------------------------------------------------------===//
// SwitchOp
//===----------------------------------------------------------------------===//

ParseResult SwitchOp::parse(OpAsmParser &parser, OperationState &state) {
  OpAsmParser::UnresolvedOperand value;
  if (parser.parseOperand(value) ||
      parser.resolveOperand(value, parser.getBuilder().getI64Type(),
                            state.operands) ||
      parser.parseOptionalAttrDict(state.attributes))
    return failure();

  Region &defaultArm = *state.addRegion();
  SmallVector<int64_t> labels;
  while (succeeded(parser.parseOptionalKeyword("case")))
    if (parser.parseInteger(labels.emplace_back()) ||
        parseLoopBody(parser, *state.addRegion()))
      return failure();
  state.getOrAddProperties<Properties>().labels =
      parser.getBuilder().getDenseI64ArrayAttr(labels);
  return failure(succeeded(parser.parseOptionalKeyword("default")) &&
                 parseLoopBody(parser, defaultArm));
}

void SwitchOp::print(OpAsmPrinter &printer) {
  printer << ' ' << getValue();
  printer.printOptionalAttrDict((*this)->getAttrs(), {getLabelsAttrName()});
  for (auto [label, arm] : llvm::zip_equal(getLabels(), getArms())) {
    printer.printNewline();
    printer << "case " << label << ' ';
    printLoopBody(printer, *this, arm);
  }
  if (getDefaultArm().empty())
    return;
  printer.printNewline();
  printer << "default ";
  printLoopBody(printer, *this, getDefaultArm());
}

LogicalResult SwitchOp::verify() {
  if (getLabels().size() != getArms().size())
    return emitOpError("expects a label for each arm");
  SmallVector<int64_t> sorted(getLabels());
  llvm::sort(sorted);
  if (auto *twin = llvm::adjacent_find(sorted); twin != sorted.end())
    return emitOpError("has two arms with the label ") << *twin;
  return success();
}

//===----------------------------------------------------------------------===//
// YieldOp
//===----------------------------------------------------------------------===//

LogicalResult YieldOp::verify() {
  if (getValue() && isa<SwitchOp, TryOp>((*this)->getParentOp()))
    return emitOpError("cannot give a value to a statement");
  return success();
}

//===----------------------------------------------------------------------===//
// BlockOp and LeaveOp
//===----------------------------------------------------------------------===//

LogicalResult BlockOp::verifyRegions() {
  if (getBody()->getTerminator()->getNumOperands() != 0)
    return emitOpError("cannot yield a value");
  return success();
}

BlockOp LeaveOp::getTarget() {
  for (Region *region = (*this)->getParentRegion(); region;
       region = region->getParentRegion()) {
    Operation *parent = region->getParentOp();
    if (auto block = dyn_cast<BlockOp>(parent);
        block && block.getLabelAttr() == getLabelAttr())
      return block;
    bool isLoopBody = isa<WhileOp>(parent) && region->getRegionNumber() == 1;
    if (!(isLoopBody ||
          isa<BlockOp, CompoundOp, IfOp, SwitchOp, scf::IndexSwitchOp>(
              parent)) ||
        parent->getNumResults() != 0)
      break;
  }
  return nullptr;
}

LogicalResult LeaveOp::verify() {
  if (!getTarget())
    return emitOpError("must be in a block @")
           << getLabel() << ", with only statements between";
  return success();
}

//===----------------------------------------------------------------------===//
// CheckOp
//===----------------------------------------------------------------------===//

LogicalResult CheckOp::canonicalize(CheckOp op, PatternRewriter &rewriter) {
  if (!matchPattern(op.getCondition(), m_One()))
    return failure();
  rewriter.eraseOp(op);
  return success();
}
