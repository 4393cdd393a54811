//===- IRGen.h - From a checked tree to the prev dialect --------*- C++ -*-===//
//
// A plain walk, left to right, that optimises nothing. `emitValue` evaluates an
// expression of a scalar type or void, and `emitAddress` an lvalue or an
// expression of an array or record type.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_TYPED_IRGEN_H
#define PREV_FRONTEND_TYPED_IRGEN_H

#include "Frontend/Typed/TypeLowering.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "llvm/ADT/ScopedHashTable.h"

namespace prev::typed {

class IRGen {
public:
  IRGen(const Definition &definition, const SourceFile &source,
        Rounding division, mlir::ModuleOp module)
      : definition(definition), source(source), division(division),
        builder(module.getBodyRegion()),
        fileName(builder.getStringAttr(source.getName())), symbols(module),
        types(module.getContext(), definition.hasBytes) {}

  void emitProgram(ast::Program &program);

private:
  using Scope = llvm::ScopedHashTableScope<ast::VarDecl *, mlir::Value>;

  // IRGen.cpp
  mlir::FunctionType getFunctionType(llvm::ArrayRef<mlir::Type> inputs,
                                     mlir::Type result);
  mlir::FunctionType getFunctionType(ast::FunDecl *function);
  mlir::Value emitVariable(ast::VarDecl *var);
  void declareStandingAlone(ast::FunDecl *function);
  void emitNestedFunction(ast::FunDecl *function);
  template <typename ReturnOpT>
  void emitBody(ast::FunDecl *function, mlir::Region &body);

  // EmitStatements.cpp
  mlir::Value emitStatementBody(ast::CompoundExpr *body, mlir::Type result);
  void emitDeclarations(llvm::ArrayRef<ast::Decl *> decls);
  void emitBlock(ast::Block block);
  void emitBlock(ast::Block block, mlir::Region &region, mlir::Location loc);
  void emit(ast::ReturnStmt *exit);
  void emit(ast::SequenceStmt *sequence) { emitBlock(sequence->body); }
  void emit(ast::ExprStmt *statement);
  void emit(ast::AssignStmt *assign);
  void emit(ast::IfStmt *branch);
  void emit(ast::WhileStmt *loop);

  // EmitCalls.cpp
  mlir::func::FuncOp getExternalFunction(ast::FunDecl *function);
  mlir::func::FuncOp getAdapter(ast::FunDecl *function);
  mlir::Value emitFunctionValue(ast::NameExpr *use);
  mlir::Value emitCall(ast::CallExpr *call);
  mlir::Value emitCallThroughValue(ast::CallExpr *call);
  mlir::Value emitNamedCall(
      ast::FunDecl *callee, mlir::Location loc,
      llvm::function_ref<mlir::Value(size_t, mlir::Type)> emitArgument);

  // EmitExpressions.cpp
  mlir::Value emitAddress(ast::Expr *expr);
  mlir::Value emitValue(ast::Expr *expr);
  mlir::Value emitValueAs(ast::Expr *expr, mlir::Type type) {
    return convert(emitValue(expr), type, locate(expr->span));
  }
  mlir::Value emitLiteral(ast::LiteralExpr *literal);
  mlir::Value emitString(ast::StringExpr *string);
  mlir::Value emitUnary(ast::UnaryExpr *unary);
  mlir::Value emitOperator(ast::BinaryExpr *binary, mlir::Value lhs);
  mlir::Value emitComparison(CmpPredicate predicate, mlir::Value lhs,
                             mlir::Value rhs, mlir::Location loc);
  mlir::Value emitCompound(ast::CompoundExpr *compound);

  mlir::Value emitConstant(mlir::Type type, int64_t value, mlir::Location loc);
  mlir::Value convert(mlir::Value value, mlir::Type type, mlir::Location loc);
  mlir::Location locate(Span span) {
    auto [line, column] = source.getPosition(span.begin);
    return mlir::FileLineColLoc::get(fileName, line, column);
  }

  const Definition &definition;
  const SourceFile &source;
  Rounding division;
  mlir::OpBuilder builder;
  mlir::StringAttr fileName;
  mlir::SymbolTable symbols;
  TypeLowering types;
  llvm::DenseMap<ast::Decl *, mlir::Operation *> topLevel;
  llvm::DenseMap<std::pair<mlir::StringAttr, mlir::Type>, mlir::func::FuncOp>
      externals, adapters;
  llvm::ScopedHashTable<ast::VarDecl *, mlir::Value> locals;
  /// The top-level function that is being emitted.
  mlir::Operation *current = nullptr;
  /// Where `return` puts its value, and whether the function ends anyway after
  /// the current statement.
  mlir::Value resultAddress;
  bool isLastStatement = false;
  bool leavesEarly = false;
  unsigned stringCount = 0;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_IRGEN_H
