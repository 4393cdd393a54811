//===- CheckCalls.cpp - The rules for calls -------------------------------===//

#include "Frontend/Typed/Checker.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

FunctionType *Checker::getValueType(FunDecl *function) {
  if (!function->valueType)
    function->valueType = program.create<FunctionType>(
        Span(),
        program.copy(map_to_vector(function->parameters,
                                   [](VarDecl *var) { return var->type; })),
        function->type);
  return function->valueType;
}

void Checker::checkArguments(CallExpr *call, FunctionType *type) {
  FunDecl *callee = call->callee;
  size_t count = type->parameters.size();
  if (call->arguments.size() != count) {
    reject(Rule::Call, call->span,
           (callee ? quote(call->name.text)
                   : "a function of type " + describe(call->function->type)) +
               " takes " + Twine(count) +
               (count == 1 ? " argument" : " arguments") + ", but is given " +
               Twine(call->arguments.size()));
    if (callee)
      reporter.note(callee->name.span, "it is declared here");
    return;
  }

  for (size_t i = 0; i < count; ++i) {
    Expr *argument = call->arguments[i];
    Type *wanted = type->parameters[i];
    VarDecl *parameter = callee ? callee->parameters[i] : nullptr;
    auto describeMismatch = [&] {
      return "passing " + describe(argument->type) + " for a parameter of " +
             "type " + describe(wanted);
    };
    if (!isOneOf(wanted, scalar.kinds))
      continue;
    bool suits = (!parameter || !parameter->isReference ||
                  requireLvalue(argument, "pass a reference to")) &&
                 requireSame(argument, wanted, argument->span, Rule::Call,
                             describeMismatch);
    if (!suits)
      reporter.note(parameter ? parameter->name.span : wanted->span,
                    "the parameter is declared here");
  }
}

Type *Checker::infer(CallExpr *call) {
  FunctionType *type = nullptr;
  if (call->callee)
    type = getValueType(call->callee);
  else if (call->function &&
           require(call->function, "what is called", kFunction, Rule::Call))
    type = getAs<FunctionType>(call->function->type);
  for (Expr *argument : call->arguments)
    check(argument);
  if (!type)
    return nullptr;
  checkArguments(call, type);
  return type->result;
}
