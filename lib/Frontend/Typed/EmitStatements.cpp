//===- EmitStatements.cpp - From statements to IR -------------------------===//

#include "Frontend/Typed/IRGen.h"

#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace mlir;
using namespace prev;
using namespace prev::typed;

constexpr StringLiteral kReturnLabel = "return";

void IRGen::emitDeclarations(ArrayRef<ast::Decl *> decls) {
  for (ast::Decl *decl : decls) {
    auto *function = dyn_cast<ast::FunDecl>(decl);
    if (auto *var = dyn_cast<ast::VarDecl>(decl))
      emitVariable(var);
    else if (function && function->body && function->standsAlone)
      declareStandingAlone(function);
  }
  for (ast::Decl *decl : decls)
    if (auto *function = dyn_cast<ast::FunDecl>(decl);
        function && function->body)
      emitNestedFunction(function);
}

/// Emits a body that gives its result with `return`, and returns that result.
Value IRGen::emitStatementBody(ast::CompoundExpr *body, Type result) {
  Location loc = locate(body->span);
  llvm::SaveAndRestore<Value> address(
      resultAddress,
      isScalarType(result)
          ? VarOp::create(builder, loc, "return.value", result).getResult()
          : Value());
  llvm::SaveAndRestore isLast(isLastStatement, true);
  llvm::SaveAndRestore leaves(leavesEarly, false);

  auto scope = CompoundOp::create(builder, loc, Type());
  builder.createBlock(&scope.getRegion());
  emitDeclarations(body->decls);
  auto block = BlockOp::create(builder, loc, kReturnLabel);
  YieldOp::create(builder, loc);
  emitBlock(body->body, block.getRegion(), loc);
  if (!leavesEarly) {
    block.getBody()->getTerminator()->erase();
    scope.getBody()->getOperations().splice(block->getIterator(),
                                            block.getBody()->getOperations());
    block.erase();
  }

  builder.setInsertionPointAfter(scope);
  return resultAddress ? LoadOp::create(builder, loc, resultAddress) : Value();
}

void IRGen::emit(ast::ReturnStmt *exit) {
  Location loc = locate(exit->span);
  Value value = emitValue(exit->value);
  if (resultAddress)
    StoreOp::create(builder, loc,
                    convert(value, getPointee(resultAddress.getType()), loc),
                    resultAddress);
  if (isLastStatement)
    return;
  LeaveOp::create(builder, loc, kReturnLabel);
  leavesEarly = true;
}

void IRGen::emitBlock(ast::Block block) {
  for (ast::Stmt *stmt : block) {
    llvm::SaveAndRestore isLast(isLastStatement,
                                isLastStatement && stmt == block.back() &&
                                    !isa<ast::WhileStmt>(stmt));
    llvm::TypeSwitch<ast::Stmt *>(stmt)
        .Case<ast::ExprStmt, ast::AssignStmt, ast::IfStmt, ast::WhileStmt,
              ast::ReturnStmt, ast::SequenceStmt>(
            [&](auto *node) { emit(node); });
  }
}

void IRGen::emitBlock(ast::Block block, Region &region, Location loc) {
  OpBuilder::InsertionGuard guard(builder);
  builder.createBlock(&region);
  emitBlock(block);
  YieldOp::create(builder, loc);
}

void IRGen::emit(ast::ExprStmt *statement) {
  if (isAggregate(statement->expr->type))
    emitAddress(statement->expr);
  else
    emitValue(statement->expr);
}

void IRGen::emit(ast::AssignStmt *assign) {
  Value address = emitAddress(assign->target);
  Value value = emitValueAs(assign->value, getAccessedType(address.getType()));
  StoreOp::create(builder, locate(assign->span), value, address);
}

void IRGen::emit(ast::IfStmt *branch) {
  Location loc = locate(branch->span);
  auto op = IfOp::create(builder, loc, emitValue(branch->condition));
  emitBlock(branch->thenBlock, op.getThenRegion(), loc);
  if (!branch->elseBlock.empty())
    emitBlock(branch->elseBlock, op.getElseRegion(), loc);
}

void IRGen::emit(ast::WhileStmt *loop) {
  Location loc = locate(loop->span);
  auto op = WhileOp::create(builder, loc);
  OpBuilder::InsertionGuard guard(builder);
  builder.createBlock(&op.getConditionRegion());
  ConditionOp::create(builder, loc, emitValue(loop->condition));
  emitBlock(loop->body, op.getBodyRegion(), loc);
}
