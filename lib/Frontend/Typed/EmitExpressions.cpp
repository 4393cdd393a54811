//===- EmitExpressions.cpp - From expressions to IR -----------------------===//

#include "Frontend/Typed/IRGen.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;
using namespace prev::typed;
using Kind = ast::Type::Kind;

Value IRGen::emitConstant(Type type, int64_t value, Location loc) {
  APInt bits = APInt(64, value, /*isSigned=*/true);
  return arith::ConstantOp::create(
      builder, loc,
      builder.getIntegerAttr(type, bits.trunc(type.getIntOrFloatBitWidth())));
}

Value IRGen::convert(Value value, Type type, Location loc) {
  if (!value || value.getType() == type)
    return value;
  // `(null:ptr t)` is how the language spells a null of another type.
  if (value.getDefiningOp<NullOp>() && isa<PointerType>(type)) {
    value.setType(type);
    return value;
  }
  return CastOp::create(builder, loc, type, value);
}

Value IRGen::emitAddress(ast::Expr *expr) {
  return llvm::TypeSwitch<ast::Expr *, Value>(expr)
      .Case([&](ast::NameExpr *use) -> Value {
        if (Value local = locals.lookup(use->decl))
          return local;
        return AddressOfOp::create(builder, locate(use->span),
                                   cast<GlobalOp>(topLevel[use->decl]));
      })
      .Case([&](ast::UnaryExpr *deref) {
        return emitValueAs(deref->operand,
                           PointerType::get(types.lowerStorage(deref->type)));
      })
      .Case([&](ast::IndexExpr *element) {
        Value array = emitAddress(element->array);
        Value index = emitValue(element->index);
        return ElementOp::create(builder, locate(element->span), array, index);
      })
      .Case([&](ast::SelectExpr *select) {
        return FieldOp::create(builder, locate(select->span),
                               emitAddress(select->record), select->index);
      })
      .Case([&](ast::ParenExpr *paren) { return emitAddress(paren->inner); })
      .Case([&](ast::CastExpr *view) {
        return convert(emitAddress(view->operand),
                       PointerType::get(types.lowerStorage(view->type)),
                       locate(view->span));
      })
      .Case([&](ast::SequenceExpr *sequence) {
        emitBlock(sequence->body);
        return emitAddress(sequence->result);
      })
      .Case([&](ast::CompoundExpr *copy) { return emitCompound(copy); });
}

Value IRGen::emitValue(ast::Expr *expr) {
  if (auto *use = dyn_cast<ast::NameExpr>(expr); use && use->function)
    return emitFunctionValue(use);
  return llvm::TypeSwitch<ast::Expr *, Value>(expr)
      .Case([&](ast::LiteralExpr *literal) { return emitLiteral(literal); })
      .Case([&](ast::StringExpr *string) { return emitString(string); })
      .Case<ast::NameExpr, ast::IndexExpr, ast::SelectExpr>([&](ast::Expr *) {
        return LoadOp::create(builder, locate(expr->span), emitAddress(expr));
      })
      .Case([&](ast::CallExpr *call) { return emitCall(call); })
      .Case([&](ast::UnaryExpr *unary) { return emitUnary(unary); })
      .Case([&](ast::BinaryExpr *binary) {
        SmallVector<ast::BinaryExpr *> chain = binary->getChain();
        Value value = emitValue(chain.front()->lhs);
        for (ast::BinaryExpr *link : chain)
          value = emitOperator(link, value);
        return value;
      })
      .Case([&](ast::NewExpr *) {
        return NewOp::create(builder, locate(expr->span),
                             types.lower(expr->type));
      })
      .Case([&](ast::SizeOfExpr *size) {
        return emitConstant(
            builder.getI64Type(),
            getStorageSize(types.lowerStorage(size->measured)).value_or(0),
            locate(size->span));
      })
      .Case([&](ast::DelExpr *del) {
        DelOp::create(builder, locate(del->span), emitValue(del->pointer));
        return Value();
      })
      .Case([&](ast::CastExpr *conversion) -> Value {
        if (isAggregate(conversion->operand->type))
          return LoadOp::create(builder, locate(expr->span), emitAddress(expr));
        return emitValueAs(conversion->operand, types.lower(expr->type));
      })
      .Case([&](ast::ParenExpr *paren) { return emitValue(paren->inner); })
      .Case([&](ast::SequenceExpr *sequence) {
        emitBlock(sequence->body);
        return sequence->result ? emitValue(sequence->result) : Value();
      })
      .Case([&](ast::CompoundExpr *scope) { return emitCompound(scope); });
}

Value IRGen::emitLiteral(ast::LiteralExpr *literal) {
  if (literal->typeKind == Kind::Void)
    return nullptr;
  Type type = types.lower(literal->type);
  if (literal->typeKind == Kind::Pointer)
    return NullOp::create(builder, locate(literal->span), type);
  return emitConstant(type, literal->value, locate(literal->span));
}

Value IRGen::emitString(ast::StringExpr *string) {
  Location loc = locate(string->span);
  auto type = ArrayType::get(static_cast<int64_t>(string->text.size()) + 1,
                             types.getStorage(builder.getI8Type()));
  OpBuilder above(current);
  auto global =
      GlobalOp::create(above, loc, "str." + std::to_string(stringCount++),
                       builder.getStringAttr("private"), type,
                       builder.getStringAttr(string->text));
  return convert(AddressOfOp::create(builder, loc, global),
                 types.lower(Kind::Pointer), loc);
}

Value IRGen::emitUnary(ast::UnaryExpr *unary) {
  Location loc = locate(unary->span);
  switch (unary->op) {
  case ast::UnaryExpr::Op::Not: {
    Value operand = emitValue(unary->operand);
    return arith::XOrIOp::create(builder, loc, operand,
                                 emitConstant(operand.getType(), 1, loc));
  }
  case ast::UnaryExpr::Op::Plus:
    return emitValue(unary->operand);
  case ast::UnaryExpr::Op::Minus: {
    Value operand = emitValue(unary->operand);
    return arith::SubIOp::create(
        builder, loc, emitConstant(operand.getType(), 0, loc), operand);
  }
  case ast::UnaryExpr::Op::AddressOf:
    return emitAddress(unary->operand);
  case ast::UnaryExpr::Op::Deref: {
    Value address = emitAddress(unary);
    return isVoid(unary->type) ? Value()
                               : LoadOp::create(builder, loc, address);
  }
  }
  llvm_unreachable("unknown operator");
}

Value IRGen::emitComparison(CmpPredicate predicate, Value lhs, Value rhs,
                            Location loc) {
  if (isa<PointerType>(lhs.getType()))
    return CmpOp::create(builder, loc, predicate, lhs, rhs);

  using P = arith::CmpIPredicate;
  // In the order of `CmpPredicate`.
  constexpr P kSigned[] = {P::eq, P::ne, P::slt, P::sle, P::sgt, P::sge};
  constexpr P kUnsigned[] = {P::eq, P::ne, P::ult, P::ule, P::ugt, P::uge};
  const P *table = lhs.getType().isInteger(64) ? kSigned : kUnsigned;
  return arith::CmpIOp::create(builder, loc,
                               table[llvm::to_underlying(predicate)], lhs, rhs);
}

Value IRGen::emitOperator(ast::BinaryExpr *binary, Value lhs) {
  Location loc = locate(binary->symbol.span);
  // Arithmetic on characters is done on integers.
  if (isOneOf(binary->type, Kind::Int))
    lhs = convert(lhs, builder.getI64Type(), loc);
  Value rhs = emitValueAs(binary->rhs, lhs.getType());

  using Op = ast::BinaryExpr::Op;
  switch (binary->op) {
  case Op::Or:
    return arith::OrIOp::create(builder, loc, lhs, rhs);
  case Op::Xor:
    return arith::XOrIOp::create(builder, loc, lhs, rhs);
  case Op::And:
    return arith::AndIOp::create(builder, loc, lhs, rhs);
  case Op::Eq:
    return emitComparison(CmpPredicate::Eq, lhs, rhs, loc);
  case Op::Ne:
    return emitComparison(CmpPredicate::Ne, lhs, rhs, loc);
  case Op::Lt:
    return emitComparison(CmpPredicate::Lt, lhs, rhs, loc);
  case Op::Le:
    return emitComparison(CmpPredicate::Le, lhs, rhs, loc);
  case Op::Gt:
    return emitComparison(CmpPredicate::Gt, lhs, rhs, loc);
  case Op::Ge:
    return emitComparison(CmpPredicate::Ge, lhs, rhs, loc);
  case Op::Add:
    return arith::AddIOp::create(builder, loc, lhs, rhs);
  case Op::Sub:
    return arith::SubIOp::create(builder, loc, lhs, rhs);
  case Op::Mul:
    return arith::MulIOp::create(builder, loc, lhs, rhs);
  case Op::Div:
    return DivOp::create(builder, loc, division, lhs, rhs);
  case Op::Rem:
    return RemOp::create(builder, loc, division, lhs, rhs);
  }
  llvm_unreachable("unknown operator");
}

/// Returns the value of a compound, or the address of a copy of it if it is an
/// array or a record.
Value IRGen::emitCompound(ast::CompoundExpr *compound) {
  Location loc = locate(compound->span);
  Type type = types.lower(compound->type);
  Value copy;
  // Where only an lvalue has parts, nothing could read the copy.
  if (isAggregate(compound->type) && !definition.isStrictOnAddresses)
    copy = VarOp::create(builder, loc, "compound.copy", type);
  auto op =
      CompoundOp::create(builder, loc, isScalarType(type) ? type : Type());

  OpBuilder::InsertionGuard guard(builder);
  Scope scope(locals);
  builder.createBlock(&op.getRegion());
  emitDeclarations(compound->decls);
  emitBlock(compound->body);

  Location resultLoc = locate(compound->result->span);
  if (!isAggregate(compound->type)) {
    YieldOp::create(builder, resultLoc, emitValueAs(compound->result, type));
    return op.getResult();
  }
  Value original = emitAddress(compound->result);
  if (copy)
    CopyOp::create(builder, resultLoc,
                   convert(original, copy.getType(), resultLoc), copy);
  YieldOp::create(builder, resultLoc);
  return copy;
}
