//===- Checker.cpp - What the typing rules require ------------------------===//

#include "Frontend/Typed/Checker.h"
#include "Frontend/Typed/Phases.h"

#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/FormatVariadic.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

/// Returns true if `type` is known and allowed.
bool Checker::require(Type *type, Span span, const Twine &what, Allowed allowed,
                      Rule rule) {
  if (isOneOf(type, allowed.kinds))
    return true;
  if (getStructure(type))
    reject(rule, span,
           what + " must be " + allowed.words + ", not " + describe(type));
  return false;
}

/// Returns the operand that must be an lvalue for `expr` to be one, or null.
static Expr *getLvalueSource(Expr *expr, const Definition &definition) {
  return TypeSwitch<Expr *, Expr *>(expr)
      .Case([](IndexExpr *element) { return element->array; })
      .Case([](SelectExpr *select) { return select->record; })
      .Case([](ParenExpr *paren) { return paren->inner; })
      .Case([](SequenceExpr *sequence) { return sequence->result; })
      .Case([&](CastExpr *conversion) {
        return definition.castsLvalues ? conversion->operand : nullptr;
      })
      .Default(nullptr);
}

bool Checker::isLvalue(Expr *expr) const {
  while (Expr *source = getLvalueSource(expr, definition))
    expr = source;
  if (auto *use = dyn_cast<NameExpr>(expr))
    return !use->function;
  auto *unary = dyn_cast<UnaryExpr>(expr);
  return unary && unary->op == UnaryExpr::Op::Deref;
}

bool Checker::requireLvalue(Expr *expr, const Twine &action,
                            std::optional<Rule> rule) {
  if (isLvalue(expr))
    return true;
  reporter.error(expr->span,
                 "cannot " + action +
                     " this expression: it is not a variable, the target of a "
                     "pointer, or a part of one");
  if (rule && definition.isStrictOnAddresses)
    reporter.rule(definition.getNumber(*rule));
  return false;
}

bool Checker::isNull(Expr *expr) {
  auto *literal = dyn_cast<LiteralExpr>(expr);
  return literal && literal->typeKind == Kind::Pointer;
}

Stmt *Checker::getOnlyStatement(Expr *expr) {
  auto *sequence = dyn_cast<SequenceExpr>(expr);
  return sequence && !sequence->result && sequence->body.size() == 1
             ? sequence->body.front()
             : nullptr;
}

std::string Checker::suggestConversion(Expr *value, Type *wanted) const {
  if (isa_and_present<IfStmt>(getOnlyStatement(value)))
    return "; an 'if' has no value, so assign to a variable in its branches, "
           "and name that after it";
  if (isNull(value) && isOneOf(wanted, {Kind::Function, Kind::Pointer}))
    return (getAs<PointerType>(wanted) ? ", as in " : "; cast it, as in ") +
           quote(formatv(notation.typedNull, spell(wanted, notation)));
  auto *pointer = getAs<PointerType>(wanted);
  if (!pointer || !isLvalue(value) ||
      !TypeEquality(TypeEquality::ComponentNames::Count)
           .areEqual(value->type, pointer->pointee))
    return "";
  if (auto *use = dyn_cast<NameExpr>(value))
    return "; take its address, as in " +
           quote(formatv(notation.address, use->name.text));
  return "; take its address, with " + quote(formatv(notation.address, "")) +
         " before it";
}

/// Requires a value to have a scalar type, up to the leniencies. Returns false
/// if it reported anything.
bool Checker::requireSame(Expr *value, Type *b, Span span, Rule rule,
                          function_ref<std::string()> describeMismatch) {
  Type *a = value->type;
  auto suggest = [&, b] { return suggestConversion(value, b); };
  auto describeError = [&, a, b] {
    return describeMismatch() + (spell(a, notation) == spell(b, notation)
                                     ? "; the same name stands for two types"
                                     : suggest());
  };
  a = getStructure(a);
  b = getStructure(b);
  if (!a || !b || (a->kind == b->kind && !isa<FunctionType, PointerType>(a)))
    return true;
  if (isa<FunctionType>(a) && exact.areEqual(a, b))
    return true;
  if (a->kind != b->kind || isa<FunctionType>(a)) {
    reject(rule, span, describeError());
    return false;
  }

  a = cast<PointerType>(a)->pointee;
  b = cast<PointerType>(b)->pointee;
  if (exact.areEqual(a, b))
    return true;
  if (isVoid(a) || isVoid(b))
    reporter.leniency(Warning::VoidPointer, span,
                      describeMismatch() +
                          "; the definition needs a cast to or from a "
                          "pointer to void" +
                          suggest());
  else if (nameless.areEqual(a, b))
    reporter.leniency(Warning::ComponentNames, span,
                      describeMismatch() +
                          "; they differ in the names of components");
  else
    reject(rule, span, describeError());
  return false;
}

void Checker::checkProgram() {
  for (Type *type : program.types)
    checkWritten(type);
  for (Decl *decl : program.decls)
    check(decl);
}

void typed::checkTypes(Program &program, Reporter &reporter) {
  Checker(program, reporter).checkProgram();
}
