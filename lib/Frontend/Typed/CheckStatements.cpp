//===- CheckStatements.cpp - The rules for statements ---------------------===//

#include "Frontend/Typed/Checker.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

void Checker::checkStatement(Expr *expr) {
  Type *type = check(expr);
  if (definition.discardsValues || !getStructure(type) || isVoid(type))
    return;
  auto *binary = dyn_cast<BinaryExpr>(expr);
  bool isEquality = binary && binary->op == BinaryExpr::Op::Eq;
  reject(Rule::Statement, expr->span,
         "a statement must be void, but this is " + describe(type) +
             (isEquality ? "; to assign, write '='"
                         : "; assign it to a variable"));
}

void Checker::checkAssignment(AssignStmt *assign) {
  Type *target = check(assign->target);
  Type *value = check(assign->value);
  if (!requireLvalue(assign->target, "assign to", Rule::Assignment) ||
      !require(target, assign->target->span, "the target of an assignment",
               scalar, Rule::Assignment))
    return;
  requireSame(
      assign->value, target, assign->value->span, Rule::Assignment, [&] {
        return "assigning " + describe(value) + " to " + describe(target);
      });
}

void Checker::checkCondition(Expr *condition, Rule rule) {
  if (isa_and_present<AssignStmt>(getOnlyStatement(condition)))
    reject(rule, condition->span,
           "a condition must be a bool, but this is an assignment; to compare, "
           "write '=='");
  else
    require(condition, "a condition", kBool, rule);
}

void Checker::check(Block block) {
  for (Stmt *stmt : block)
    TypeSwitch<Stmt *>(stmt)
        .Case([&](ExprStmt *statement) { checkStatement(statement->expr); })
        .Case([&](ReturnStmt *exit) {
          check(exit->value);
          if (definition.returnsOnlyScalars && isVoid(currentFunction->type))
            reject(Rule::Return, exit->span,
                   quote(currentFunction->name.text) +
                       " returns void, so it cannot have a 'return'");
          else
            checkResult(exit->value, Rule::Return);
        })
        .Case([&](SequenceStmt *sequence) { check(sequence->body); })
        .Case([&](AssignStmt *assign) { checkAssignment(assign); })
        .Case([&](IfStmt *branch) {
          checkCondition(branch->condition,
                         branch->elseBlock.empty() ? Rule::If : Rule::IfElse);
          check(branch->thenBlock);
          check(branch->elseBlock);
        })
        .Case([&](WhileStmt *loop) {
          checkCondition(loop->condition, Rule::While);
          check(loop->body);
        });
}
