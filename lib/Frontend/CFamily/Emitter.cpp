//===- Emitter.cpp - What two IR generators share -------------------------===//

#include "Frontend/CFamily/Emitter.h"

#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/PatternMatch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace mlir;
using namespace prev;
using namespace prev::cfamily;

Emitter::Emitter(const SplicedSource &source, ModuleOp module)
    : source(source), builder(module.getLoc(), module.getBodyRegion()),
      symbols(module), wordType(builder.getI64Type()) {
  module.getContext()
      ->loadDialect<PrevDialect, func::FuncDialect, scf::SCFDialect>();
}

Emitter::At::At(Emitter &emitter, Span span)
    : builder(emitter.builder), outer(builder.getLoc()) {
  auto [file, position] = emitter.source.findStart(span);
  builder.setLoc(FileLineColLoc::get(builder.getContext(), file->getName(),
                                     position.line, position.column));
}

void Emitter::enterFunction(func::FuncOp function) {
  entry = function.addEntryBlock();
  builder.setInsertionPointToEnd(entry);
  constants.clear();
  // The function's own location may have its name, which they would then take.
  entryLoc = function.getLoc()->findInstanceOf<FileLineColRange>();
  for (BlockArgument argument : entry->getArguments())
    argument.setLoc(entryLoc);
}

Value Emitter::getConstant(TypedAttr value) {
  Value &constant = constants[value];
  if (!constant) {
    auto top = OpBuilder::atBlockBegin(entry);
    constant = arith::ConstantOp::create(top, entryLoc, value);
  }
  return constant;
}

Value Emitter::toWord(Value condition) {
  return arith::ExtUIOp::create(builder, wordType, condition);
}

Value Emitter::compare(Predicate predicate, Value lhs, Value rhs) {
  return arith::CmpIOp::create(builder, predicate, lhs, rhs);
}

void Emitter::fill(Region &region, function_ref<void()> emitBody) {
  OpBuilder::InsertionGuard guard(builder);
  builder.createBlock(&region);
  emitBody();
  YieldOp::create(builder);
}

void Emitter::emitIf(Value condition, function_ref<void()> emitThen,
                     function_ref<void()> emitElse) {
  auto op = IfOp::create(builder, condition);
  fill(op.getThenRegion(), emitThen);
  if (emitElse)
    fill(op.getElseRegion(), emitElse);
}

void Emitter::emitWhile(function_ref<Value()> emitCondition,
                        function_ref<void()> emitBody) {
  auto op = WhileOp::create(builder);
  OpBuilder::InsertionGuard guard(builder);
  builder.createBlock(&op.getConditionRegion());
  ConditionOp::create(builder, emitCondition());
  fill(op.getBodyRegion(), emitBody);
}

Emitter::Values Emitter::emitChoice(Value condition,
                                    function_ref<Values()> emitThen,
                                    function_ref<Values()> emitElse) {
  // The types of the results are known only once an arm has been emitted.
  OperationState state(builder.getLoc(), scf::IfOp::getOperationName());
  state.addOperands(condition);
  for (function_ref<Values()> emitArm : {emitThen, emitElse}) {
    OpBuilder::InsertionGuard guard(builder);
    builder.setInsertionPointToEnd(&state.addRegion()->emplaceBlock());
    state.types = llvm::to_vector<4>(
        scf::YieldOp::create(builder, emitArm()).getOperandTypes());
  }
  return llvm::to_vector_of<Value, 2>(
      builder.OpBuilder::create(state)->getResults());
}

/// Erases the exits after which `block` would end anyway, and counts them.
static unsigned eraseLastExits(Block &block, StringRef label) {
  Operation *last = block.getTerminator()->getPrevNode();
  if (auto exit = dyn_cast_if_present<LeaveOp>(last);
      exit && exit.getLabel() == label) {
    exit.erase();
    return 1;
  }
  unsigned count = 0;
  if (isa_and_present<CompoundOp, IfOp>(last))
    for (Region &region : last->getRegions())
      count += region.empty() ? 0 : eraseLastExits(region.front(), label);
  return count;
}

void Emitter::emitLeavable(StringRef label, function_ref<void()> emitBody) {
  llvm::SaveAndRestore exits(exitCounts[label], 0U);
  auto block = BlockOp::create(builder, label);
  fill(block.getRegion(), emitBody);
  if (exitCounts[label] > 0 &&
      exitCounts[label] > eraseLastExits(*block.getBody(), label))
    return;
  IRRewriter rewriter(block);
  rewriter.eraseOp(block.getBody()->getTerminator());
  rewriter.inlineBlockBefore(block.getBody(), block);
  rewriter.eraseOp(block);
}

void Emitter::emitLeave(StringRef label) {
  LeaveOp::create(builder, label);
  ++exitCounts[label];
}
