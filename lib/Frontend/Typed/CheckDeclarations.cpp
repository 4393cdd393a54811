//===- CheckDeclarations.cpp - The rules for declarations -----------------===//

#include "Frontend/Typed/CDeclarations.h"
#include "Frontend/Typed/Checker.h"
#include "Frontend/Typed/RuntimeLibrary.h"

#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

void Checker::check(Decl *decl) {
  if (auto *function = dyn_cast<FunDecl>(decl))
    checkFunction(function);
  else if (isa<VarDecl>(decl) && isVoid(decl->type))
    reject(Rule::Variable, decl->type->span, "a variable cannot be void");
  else if (isa<VarDecl>(decl))
    requireSize(decl->type, decl->type->span);
}

void Checker::checkWritten(Type *type) {
  if (auto *pointer = dyn_cast<PointerType>(type);
      pointer && definition.isStrictOnAddresses && isVoid(pointer->pointee))
    reporter
        .leniency(Warning::VoidPointer, type->span,
                  "the definition has no pointer to void; point to another "
                  "type, such as 'char'")
        .rule(definition.getNumber(Rule::PointerType));
  if (auto *function = dyn_cast<FunctionType>(type)) {
    for (Type *parameter : function->parameters)
      require(parameter, parameter->span, "a parameter", scalar,
              Rule::FunctionType);
    require(function->result, function->result->span,
            "the result of a function", scalarOrVoid, Rule::FunctionType);
  }
}

/// Returns false if every way through `block` returns, exits or loops for ever.
static bool canReachEnd(Block block) {
  return all_of(block, [](Stmt *stmt) {
    return TypeSwitch<Stmt *, bool>(stmt)
        .Case([](ReturnStmt *) { return false; })
        .Case(
            [](SequenceStmt *sequence) { return canReachEnd(sequence->body); })
        .Case([](IfStmt *branch) {
          return canReachEnd(branch->thenBlock) ||
                 canReachEnd(branch->elseBlock);
        })
        .Case([](WhileStmt *loop) {
          Expr *condition = loop->condition;
          while (auto *paren = dyn_cast<ParenExpr>(condition))
            condition = paren->inner;
          auto *constant = dyn_cast<LiteralExpr>(condition);
          return !constant || constant->value == 0;
        })
        .Case([](ExprStmt *statement) {
          auto *scope = dyn_cast<CompoundExpr>(statement->expr);
          if (auto *body = dyn_cast_if_present<SequenceExpr>(
                  scope ? scope->result : nullptr))
            return canReachEnd(body->body);
          auto *call = dyn_cast<CallExpr>(statement->expr);
          return !(call && call->callee && !call->callee->body &&
                   call->name.text == "exit");
        })
        .Default(true);
  });
}

bool Checker::checkParameter(VarDecl *parameter) {
  Type *type = parameter->type;
  if (!getAs<ArrayType>(type) && !getAs<RecordType>(type))
    return require(type, type->span, "a parameter", scalar, Rule::Function);
  std::string pointer =
      (parameter->name.text + ":" + spell(pointerTo(type), notation)).str();
  reject(Rule::Function, type->span,
         Twine(parameter->isReference ? "even a reference" : "a") +
             " parameter must be " + scalar.words + ", not " +
             quote(spell(type, notation)) + "; pass a pointer, as in " +
             quote(pointer));
  return false;
}

/// Returns the part that gives a compound or a sequence its value, or null.
static Expr *getLast(Expr *expr) {
  return TypeSwitch<Expr *, Expr *>(expr)
      .Case<CompoundExpr, SequenceExpr>(
          [](auto *whole) { return whole->result; })
      .Default(nullptr);
}

void Checker::checkFunction(FunDecl *function) {
  Type *result = function->type;
  bool hasValidResult =
      require(result, result->span, "the result of a function", scalarOrVoid,
              Rule::Function);
  bool isValid = hasValidResult;
  for (VarDecl *parameter : function->parameters)
    isValid &= checkParameter(parameter);

  Expr *body = function->body;
  if (!body) {
    if (isValid)
      bindToRuntime(function);
    return;
  }
  SaveAndRestore inside(currentFunction, function);
  check(body);
  while (Expr *last = getLast(body))
    body = last;
  if (auto *compound = dyn_cast<CompoundExpr>(body)) {
    if (hasValidResult && !isVoid(result) && !program.isPartial &&
        function->name.text != "main" && canReachEnd(compound->body))
      reporter.warning(
          Warning::MissingReturn, function->name.span,
          quote(function->name.text) +
              " can reach its end without a 'return', and then gives zero");
    return;
  }
  if (!program.isPartial || !definition.hasOpenBodies)
    checkResult(body, Rule::Body);
}

/// Requires a checked expression to be what the current function returns.
void Checker::checkResult(Expr *value, Rule rule) {
  Type *result = currentFunction->type;
  auto describeMismatch = [&] {
    return quote(currentFunction->name.text) + " returns " + describe(result) +
           (rule == Rule::Body ? ", but its body gives " : ", but this is ") +
           describe(value->type);
  };
  if (isOneOf(result, kResult.kinds) &&
      !requireSame(value, result, value->span, rule, describeMismatch))
    reporter.note(result->span, "the result is declared here");
}

void Checker::bindToRuntime(FunDecl *function) {
  const RuntimeFunction *runtime =
      findRuntimeFunction(function->name.text, definition);
  if (!runtime)
    return checkAgainstCLibrary(function, definition, reporter);
  function->runtime = runtime;

  auto fits = [&](Type *type, Kind kind) {
    if (kind != Kind::Pointer || !runtime->heapSymbol.empty())
      return isOneOf(type, kind);
    return exact.areEqual(type, pointerTo(getType(Kind::Char)));
  };
  std::string message =
      "the runtime library declares this as " +
      quote(spellDeclaration(function->name.text, *runtime, notation));

  ArrayRef<VarDecl *> declared = function->parameters;
  bool countFits =
      declared.size() == (runtime->parameter == Kind::Void ? 0 : 1) ||
      (declared.empty() && runtime->defaultArgument);
  if (!countFits || isVoid(function->type) != (runtime->result == Kind::Void) ||
      (!declared.empty() && declared[0]->isReference))
    reporter.error(function->name.span, message);
  else if (!fits(function->type, runtime->result) ||
           (!declared.empty() && !fits(declared[0]->type, runtime->parameter)))
    reporter.leniency(Warning::RuntimeTypes, function->name.span, message);
}
