//===- CheckExpressions.cpp - The rules for expressions -------------------===//

#include "Frontend/Spelling.h"
#include "Frontend/Typed/Checker.h"

#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/FormatVariadic.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

Type *Checker::check(Expr *expr) {
  return expr->type =
             TypeSwitch<Expr *, Type *>(expr)
                 .Case<LiteralExpr, StringExpr, NameExpr, CallExpr, UnaryExpr,
                       BinaryExpr, IndexExpr, SelectExpr, NewExpr, DelExpr,
                       SizeOfExpr, CastExpr, ParenExpr, SequenceExpr,
                       CompoundExpr>([&](auto *node) { return infer(node); });
}

/// Hides a void that was reported where the variable or part was declared.
static Type *unlessVoid(Type *type) { return isVoid(type) ? nullptr : type; }

Type *Checker::infer(NameExpr *use) {
  if (use->function)
    return getValueType(use->function);
  return use->decl ? unlessVoid(use->decl->type) : nullptr;
}

/// A literal, `sizeof`, or operators and casts over constants.
static bool isConstant(Expr *expr) {
  return TypeSwitch<Expr *, bool>(expr)
      .Case<LiteralExpr, SizeOfExpr, StringExpr>([](Expr *) { return true; })
      .Case(
          [](CastExpr *conversion) { return isConstant(conversion->operand); })
      .Case([](ParenExpr *paren) { return isConstant(paren->inner); })
      .Case([](UnaryExpr *unary) {
        return unary->op != UnaryExpr::Op::Deref && isConstant(unary->operand);
      })
      .Case([](BinaryExpr *binary) {
        SmallVector<BinaryExpr *> chain = binary->getChain();
        return isConstant(chain.front()->lhs) &&
               all_of(chain,
                      [](BinaryExpr *link) { return isConstant(link->rhs); });
      })
      .Default(false);
}

Type *Checker::inferTarget(UnaryExpr *deref) {
  if (!require(deref->operand, "the operand of " + quote(deref->symbol.text),
               kPointer, Rule::Pointer))
    return nullptr;
  Type *pointee = getAs<PointerType>(deref->operand->type)->pointee;
  if (definition.followsVoidPointers)
    return pointee;
  if (isVoid(pointee))
    reject(Rule::Pointer, deref->span,
           "cannot follow a pointer to void; cast it to "
           "another pointer type first");
  else if (definition.isStrictOnAddresses && isConstant(deref->operand))
    reporter
        .leniency(Warning::ConstantPointer, deref->span,
                  "the definition does not let a constant pointer be followed; "
                  "put it in a variable first")
        .rule(definition.getNumber(Rule::Pointer));
  return unlessVoid(pointee);
}

Type *Checker::infer(UnaryExpr *unary) {
  std::string what = "the operand of " + quote(unary->symbol.text);
  switch (unary->op) {
  case UnaryExpr::Op::Not:
    require(unary->operand, what, kBool, Rule::Unary);
    return getType(Kind::Bool);
  case UnaryExpr::Op::Plus:
  case UnaryExpr::Op::Minus:
    require(unary->operand, what, kInt, Rule::Unary);
    return getType(Kind::Int);
  case UnaryExpr::Op::AddressOf: {
    Type *type = check(unary->operand);
    bool isValid =
        requireLvalue(unary->operand, "take the address of", Rule::Address);
    return isValid && type ? pointerTo(type) : nullptr;
  }
  case UnaryExpr::Op::Deref:
    return inferTarget(unary);
  }
  llvm_unreachable("unknown operator");
}

/// Returns what an operator takes, what it gives, and by which rule.
static std::tuple<Allowed, Kind, Rule>
getSignature(BinaryExpr::Op op, const Definition &definition, Allowed scalar) {
  using Op = BinaryExpr::Op;
  switch (op) {
  case Op::Or:
  case Op::Xor:
  case Op::And:
    return {kBool, Kind::Bool, Rule::Logic};
  case Op::Eq:
  case Op::Ne:
    return {scalar, Kind::Bool, Rule::Equality};
  case Op::Lt:
  case Op::Le:
  case Op::Gt:
  case Op::Ge:
    return {definition.ordersAllScalars ? scalar : kOrdered, Kind::Bool,
            Rule::Order};
  case Op::Add:
  case Op::Sub:
  case Op::Mul:
  case Op::Div:
  case Op::Rem:
    return {definition.computesOnChars ? kNumber : kInt, Kind::Int,
            Rule::Arithmetic};
  }
  llvm_unreachable("unknown operator");
}

Type *Checker::inferOperator(BinaryExpr *binary) {
  auto [allowed, result, rule] = getSignature(binary->op, definition, scalar);
  std::string symbol = quote(binary->symbol.text);
  Expr *lhs = binary->lhs;
  Expr *rhs = binary->rhs;
  check(rhs);
  if (require(lhs->type, lhs->span, "an operand of " + symbol, allowed, rule) &&
      require(rhs->type, rhs->span, "an operand of " + symbol, allowed, rule))
    requireSame(isNull(lhs) ? lhs : rhs, (isNull(lhs) ? rhs : lhs)->type,
                binary->symbol.span, rule, [&] {
                  return "the operands of " + symbol +
                         " have different types, " + describe(lhs->type) +
                         " and " + describe(rhs->type);
                });
  return getType(result);
}

Type *Checker::infer(BinaryExpr *binary) {
  SmallVector<BinaryExpr *> chain = binary->getChain();
  check(chain.front()->lhs);
  for (BinaryExpr *link : chain)
    link->type = inferOperator(link);
  return binary->type;
}

Type *Checker::infer(IndexExpr *element) {
  bool isArray =
      require(element->array, "what is indexed", kArray, Rule::Element);
  if (isArray && definition.isStrictOnAddresses &&
      !requireLvalue(element->array, "index", Rule::Element))
    isArray = false;
  require(element->index, "an index", kInt, Rule::Element);
  Type *type =
      isArray ? getAs<ArrayType>(element->array->type)->element : nullptr;
  return requireSize(type, element->span) ? unlessVoid(type) : nullptr;
}

Type *Checker::infer(SelectExpr *select) {
  auto [name, span] = select->component;
  Type *type = check(select->record);
  if (auto *pointer = getAs<PointerType>(type);
      pointer && getAs<RecordType>(pointer->pointee)) {
    reject(Rule::Component, select->record->span,
           describe(type) + " is a pointer; follow it first, as in " +
               quote(formatv(notation.componentThroughPointer, name)));
    return nullptr;
  }
  if (!require(type, select->record->span,
               "what comes before " + quote("." + name), kRecord,
               Rule::Component) ||
      !requireSize(type, select->record->span) ||
      (definition.isStrictOnAddresses &&
       !requireLvalue(select->record, "take a component of", Rule::Component)))
    return nullptr;

  Type *record = select->record->type;
  ClosestName closest(name);
  for (auto [index, component] :
       enumerate(getAs<RecordType>(record)->components)) {
    if (component.name.text == name) {
      select->index = index;
      return unlessVoid(component.type);
    }
  }
  for (const Component &component : getAs<RecordType>(record)->components)
    closest.consider(component.name);
  reject(getAs<RecordType>(record)->isUnion ? Rule::Variant : Rule::Component,
         span,
         describe(record) + " has no component " + quote(name) +
             closest.getSuggestion());
  return nullptr;
}

Type *Checker::infer(NewExpr *allocation) {
  requireSize(allocation->allocated, allocation->allocated->span);
  if (!isVoid(allocation->allocated))
    return pointerTo(allocation->allocated);
  reject(Rule::Heap, allocation->allocated->span, "cannot allocate void");
  return nullptr;
}

Type *Checker::infer(DelExpr *del) {
  if (require(del->pointer, "the operand of 'del'", kPointer, Rule::Heap) &&
      isVoid(getAs<PointerType>(del->pointer->type)->pointee))
    reporter.leniency(Warning::VoidPointer, del->pointer->span,
                      "freeing a pointer to void; the definition needs a cast "
                      "to another pointer type");
  return getType(Kind::Void);
}

Type *Checker::infer(SizeOfExpr *size) {
  if (definition.hasBytes && isVoid(size->measured))
    reject(Rule::SizeOf, size->measured->span, "void has no size");
  requireSize(size->measured, size->measured->span);
  return getType(Kind::Int);
}

Type *Checker::inferFreeCast(CastExpr *conversion) {
  Type *source = check(conversion->operand);
  Type *target = conversion->target;
  if (isVoid(source))
    reject(Rule::Cast, conversion->operand->span,
           "the operand of a cast cannot be void");
  else if (isVoid(target))
    reject(Rule::Cast, target->span, "the type of a cast cannot be void");
  else if (getStructure(source) &&
           (isAggregate(source) || isAggregate(target)) &&
           !isLvalue(conversion->operand))
    reject(Rule::Cast, conversion->span,
           "only an lvalue can be cast from " + describe(source) + " to " +
               describe(target));
  else
    return target;
  return nullptr;
}

Type *Checker::infer(CastExpr *conversion) {
  if (definition.castsLvalues)
    return inferFreeCast(conversion);
  Type *target = conversion->target;
  require(conversion->operand, "the operand of a cast", kOrdered, Rule::Cast);
  return require(target, target->span, "the type of a cast", kOrdered,
                 Rule::Cast)
             ? target
             : nullptr;
}

Type *Checker::infer(SequenceExpr *sequence) {
  check(sequence->body);
  return sequence->result ? check(sequence->result) : getType(Kind::Void);
}

Type *Checker::infer(CompoundExpr *compound) {
  for (Decl *decl : compound->decls)
    check(decl);
  check(compound->body);
  if (!compound->result)
    return getType(Kind::Void);
  Type *type = check(compound->result);
  return requireSize(type, compound->result->span) ? type : nullptr;
}
