//===- IRGen.cpp - From a checked tree to the prev dialect ----------------===//
//
// A plain walk, left to right, that optimises nothing. `emitValue` evaluates an
// expression of a scalar type or void, and `emitAddress` an lvalue or an
// expression of an array or record type.
//
//===----------------------------------------------------------------------===//

#include "Analysis/SourceNames.h"
#include "Frontend/Phases.h"
#include "Frontend/RuntimeLibrary.h"
#include "Frontend/TypeLowering.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Frontend/Frontend.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "llvm/ADT/ScopedHashTable.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace mlir;
using namespace prev;
using Kind = ast::Type::Kind;

constexpr StringLiteral kReturnLabel = "return";

namespace {

class IRGen {
public:
  IRGen(const SourceFile &source, Rounding division, ModuleOp module)
      : source(source), division(division), builder(module.getBodyRegion()),
        fileName(builder.getStringAttr(source.getName())), symbols(module),
        types(module.getContext()) {}

  void emitProgram(ast::Program &program);

private:
  using Scope = llvm::ScopedHashTableScope<ast::VarDecl *, Value>;

  // Declarations.
  FunctionType getFunctionType(ArrayRef<Type> inputs, Type result);
  FunctionType getFunctionType(ast::FunDecl *function);
  func::FuncOp getExternalFunction(ast::FunDecl *function);
  Value emitVariable(ast::VarDecl *var);
  void emitNestedFunction(ast::FunDecl *function);
  template <typename ReturnOpT>
  void emitBody(ast::FunDecl *function, Region &body);

  // Statements.
  Value emitStatementBody(ast::CompoundExpr *body, Type result);
  void emitDeclarations(ArrayRef<ast::Decl *> decls);
  void emitBlock(ast::Block block);
  void emitBlock(ast::Block block, Region &region, Location loc);
  void emit(ast::ReturnStmt *exit);
  void emit(ast::SequenceStmt *sequence) { emitBlock(sequence->body); }
  void emit(ast::ExprStmt *statement);
  void emit(ast::AssignStmt *assign);
  void emit(ast::IfStmt *branch);
  void emit(ast::WhileStmt *loop);

  // Expressions.
  Value emitAddress(ast::Expr *expr);
  Value emitValue(ast::Expr *expr);
  Value emitValueAs(ast::Expr *expr, Type type) {
    return convert(emitValue(expr), type, locate(expr->span));
  }
  Value emitLiteral(ast::LiteralExpr *literal);
  Value emitString(ast::StringExpr *string);
  Value emitCall(ast::CallExpr *call);
  Value emitUnary(ast::UnaryExpr *unary);
  Value emitOperator(ast::BinaryExpr *binary, Value lhs);
  Value emitComparison(CmpPredicate predicate, Value lhs, Value rhs,
                       Location loc);
  Value emitCompound(ast::CompoundExpr *compound);

  Value emitConstant(Type type, int64_t value, Location loc);
  Value convert(Value value, Type type, Location loc);
  Location locate(Span span) {
    auto [line, column] = source.getPosition(span.begin);
    return FileLineColLoc::get(fileName, line, column);
  }

  const SourceFile &source;
  Rounding division;
  OpBuilder builder;
  StringAttr fileName;
  SymbolTable symbols;
  TypeLowering types;
  DenseMap<ast::Decl *, Operation *> topLevel;
  DenseMap<std::pair<StringAttr, Type>, func::FuncOp> externals;
  llvm::ScopedHashTable<ast::VarDecl *, Value> locals;
  /// The top-level function that is being emitted.
  Operation *current = nullptr;
  /// Where `return` puts its value, and whether the function ends anyway after
  /// the current statement.
  Value resultAddress;
  bool isLastStatement = false;
  bool leavesEarly = false;
  unsigned stringCount = 0;
};

} // namespace

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

void IRGen::emitProgram(ast::Program &program) {
  SmallVector<ast::FunDecl *> functions;
  for (ast::Decl *decl : program.decls) {
    auto [name, span] = decl->name;
    auto *function = dyn_cast<ast::FunDecl>(decl);
    if (isa<ast::VarDecl>(decl)) {
      topLevel[decl] = GlobalOp::create(builder, locate(span), name, nullptr,
                                        types.lower(decl->type), nullptr);
    } else if (function && function->body) {
      topLevel[decl] = func::FuncOp::create(builder, locate(span), name,
                                            getFunctionType(function));
      functions.push_back(function);
    } else {
      continue;
    }
    symbols.insert(topLevel[decl]);
  }

  for (ast::FunDecl *function : functions) {
    current = topLevel[function];
    emitBody<func::ReturnOp>(function, current->getRegion(0));
  }
}

FunctionType IRGen::getFunctionType(ArrayRef<Type> inputs, Type result) {
  return builder.getFunctionType(inputs,
                                 isa<NoneType>(result) ? TypeRange() : result);
}

FunctionType IRGen::getFunctionType(ast::FunDecl *function) {
  SmallVector<Type> inputs;
  for (ast::VarDecl *parameter : function->parameters)
    inputs.push_back(parameter->isReference
                         ? PointerType::get(types.lower(parameter->type))
                         : types.lower(parameter->type));
  return getFunctionType(inputs, types.lower(function->type));
}

/// Declares a function of the runtime or of C, when it is first called.
func::FuncOp IRGen::getExternalFunction(ast::FunDecl *function) {
  StringAttr name = builder.getStringAttr(function->name.text);
  FunctionType type = getFunctionType(function);
  if (const RuntimeFunction *runtime = function->runtime) {
    name = runtime->heapSymbol.empty()
               ? builder.getStringAttr(kRuntimePrefix + runtime->name)
               : builder.getStringAttr(runtime->heapSymbol);
    SmallVector<Type> inputs;
    if (runtime->parameter != Kind::Void)
      inputs.push_back(types.lower(runtime->parameter));
    type = getFunctionType(inputs, types.lower(runtime->result));
  }

  func::FuncOp &op = externals[{name, type}];
  if (op)
    return op;
  op = func::FuncOp::create(locate(function->name.span), name, type);
  op.setPrivate();
  // The program may define the name itself, or declare it with another type.
  if (symbols.insert(op, current->getIterator()) != name)
    PrevDialect::CNameAttrHelper(op.getContext()).setAttr(op, name);
  return op;
}

Value IRGen::emitVariable(ast::VarDecl *var) {
  Value address = VarOp::create(builder, locate(var->name.span), var->name.text,
                                types.lower(var->type));
  locals.insert(var, address);
  return address;
}

void IRGen::emitNestedFunction(ast::FunDecl *function) {
  SmallVector<Value> captures;
  for (ast::VarDecl *var : function->captures)
    captures.push_back(locals.lookup(var));
  auto op =
      FuncOp::create(builder, locate(function->name.span), function->name.text,
                     getFunctionType(function), captures);
  emitBody<ReturnOp>(function, op.getBody());
}

template <typename ReturnOpT>
void IRGen::emitBody(ast::FunDecl *function, Region &body) {
  OpBuilder::InsertionGuard guard(builder);
  Scope scope(locals);
  Block *entry = builder.createBlock(&body);

  // A parameter can be assigned, so it is a variable like any other.
  for (ast::VarDecl *parameter : function->parameters) {
    if (parameter->isReference) {
      Type pointer = PointerType::get(types.lower(parameter->type));
      auto [name, span] = parameter->name;
      locals.insert(parameter, entry->addArgument(
                                   pointer, nameAddress(name, locate(span))));
      continue;
    }
    Value address = emitVariable(parameter);
    Location loc = address.getLoc();
    Value argument = entry->addArgument(getPointee(address.getType()), loc);
    StoreOp::create(builder, loc, argument, address);
  }
  for (ast::VarDecl *var : function->captures) {
    Value outer = locals.lookup(var);
    locals.insert(var, entry->addArgument(outer.getType(), outer.getLoc()));
  }

  Type type = types.lower(function->type);
  auto *compound = dyn_cast<ast::CompoundExpr>(function->body);
  Value result = compound && !compound->result
                     ? emitStatementBody(compound, type)
                     : emitValueAs(function->body, type);
  size_t last = function->body->span.end - 1;
  ReturnOpT::create(builder, locate({last, last}), TypeRange(),
                    result ? result : ValueRange());
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

void IRGen::emitDeclarations(ArrayRef<ast::Decl *> decls) {
  for (ast::Decl *decl : decls)
    if (auto *var = dyn_cast<ast::VarDecl>(decl))
      emitVariable(var);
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
  Value value = emitValueAs(assign->value, getPointee(address.getType()));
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

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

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
                           PointerType::get(types.lower(deref->type)));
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
      .Case([&](ast::CompoundExpr *copy) { return emitCompound(copy); });
}

Value IRGen::emitValue(ast::Expr *expr) {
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
            getStorageSize(types.lower(size->measured)).value_or(0),
            locate(size->span));
      })
      .Case([&](ast::DelExpr *del) {
        DelOp::create(builder, locate(del->span), emitValue(del->pointer));
        return Value();
      })
      .Case([&](ast::CastExpr *conversion) {
        return emitValueAs(conversion->operand, types.lower(expr->type));
      })
      .Case([&](ast::ParenExpr *paren) { return emitValue(paren->inner); })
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
                             builder.getI8Type());
  OpBuilder above(current);
  auto global =
      GlobalOp::create(above, loc, "str." + std::to_string(stringCount++),
                       builder.getStringAttr("private"), type,
                       builder.getStringAttr(string->text));
  return convert(AddressOfOp::create(builder, loc, global),
                 types.lower(Kind::Pointer), loc);
}

Value IRGen::emitCall(ast::CallExpr *call) {
  Location loc = locate(call->span);
  ast::FunDecl *callee = call->callee;
  auto function = callee->body
                      ? cast_if_present<func::FuncOp>(topLevel.lookup(callee))
                      : getExternalFunction(callee);
  FunctionType type =
      function ? function.getFunctionType() : getFunctionType(callee);

  SmallVector<Value> arguments;
  for (auto [argument, parameter, input] :
       llvm::zip(call->arguments, callee->parameters, type.getInputs()))
    arguments.push_back(parameter->isReference
                            ? convert(emitAddress(argument), input, loc)
                            : emitValueAs(argument, input));
  if (arguments.size() < type.getNumInputs())
    arguments.push_back(
        emitConstant(type.getInputs().back(),
                     callee->runtime->defaultArgument.value_or(0), loc));

  Operation *op = function
                      ? func::CallOp::create(builder, loc, function, arguments)
                            .getOperation()
                      : CallOp::create(builder, loc, type.getResults(),
                                       callee->name.text, arguments);
  if (op->getNumResults() == 0)
    return nullptr;
  return convert(op->getResult(0), types.lower(callee->type), loc);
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
  if (isAggregate(compound->type))
    copy = VarOp::create(builder, loc, "compound.copy", type);
  auto op =
      CompoundOp::create(builder, loc, isScalarType(type) ? type : Type());

  OpBuilder::InsertionGuard guard(builder);
  Scope scope(locals);
  builder.createBlock(&op.getRegion());
  emitDeclarations(compound->decls);
  emitBlock(compound->body);

  Location resultLoc = locate(compound->result->span);
  if (!copy) {
    YieldOp::create(builder, resultLoc, emitValueAs(compound->result, type));
    return op.getResult();
  }
  Value original =
      convert(emitAddress(compound->result), copy.getType(), resultLoc);
  CopyOp::create(builder, resultLoc, original, copy);
  YieldOp::create(builder, resultLoc);
  return copy;
}

void prev::generateIR(ast::Program &program, const SourceFile &source,
                      const FrontendOptions &options, ModuleOp module) {
  module.getContext()->loadDialect<PrevDialect, func::FuncDialect>();
  IRGen(source, options.division, module).emitProgram(program);
}
