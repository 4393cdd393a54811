//===- Emitter.h - What two IR generators share -----------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_EMITTER_H
#define PREV_FRONTEND_CFAMILY_EMITTER_H

#include "Frontend/CFamily/Syntax.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"

namespace prev::cfamily {

/// Builds ops at the place of the node that is being emitted.
class Emitter {
protected:
  Emitter(const SplicedSource &source, mlir::ModuleOp module);

  using Predicate = mlir::arith::CmpIPredicate;
  using Values = llvm::SmallVector<mlir::Value, 2>;

  /// While it lives, new ops get the location of a node's word.
  class At {
  public:
    At(Emitter &emitter, const Node *node) : At(emitter, node->wordSpan) {}
    At(Emitter &emitter, Span span);
    ~At() { builder.setLoc(outer); }

  private:
    mlir::ImplicitLocOpBuilder &builder;
    mlir::Location outer;
  };

  /// Goes on in the body of a function that has none yet.
  void enterFunction(mlir::func::FuncOp function);

  /// A function has each constant once, at its top.
  mlir::Value getConstant(mlir::TypedAttr value);
  mlir::Value getWord(int64_t value) {
    return getConstant(builder.getI64IntegerAttr(value));
  }
  mlir::Value getBool(bool value) {
    return getConstant(builder.getBoolAttr(value));
  }
  mlir::Value toWord(mlir::Value condition);
  mlir::Value compare(Predicate predicate, mlir::Value lhs, mlir::Value rhs);
  mlir::Value compare(Predicate predicate, mlir::Value lhs, int64_t rhs) {
    return compare(predicate, lhs, getWord(rhs));
  }

  /// Adds a symbol to the module, under another name if its own is taken.
  template <typename SymbolOp, typename... Arguments>
  SymbolOp define(Arguments &&...arguments) {
    mlir::OpBuilder detached(builder.getContext());
    auto op = SymbolOp::create(detached, builder.getLoc(),
                               std::forward<Arguments>(arguments)...);
    symbols.insert(op);
    return op;
  }

  /// Emits the one block of a region, and ends it with `prev.yield`.
  void fill(mlir::Region &region, llvm::function_ref<void()> emitBody);
  void emitIf(mlir::Value condition, llvm::function_ref<void()> emitThen,
              llvm::function_ref<void()> emitElse = nullptr);
  void emitWhile(llvm::function_ref<mlir::Value()> emitCondition,
                 llvm::function_ref<void()> emitBody);
  /// Evaluates one of two expressions.
  Values emitChoice(mlir::Value condition,
                    llvm::function_ref<Values()> emitThen,
                    llvm::function_ref<Values()> emitElse);

  /// Emits statements that `emitLeave` can leave. They get a `prev.block` only
  /// if that skips something.
  void emitLeavable(llvm::StringRef label, llvm::function_ref<void()> emitBody);
  void emitLeave(llvm::StringRef label);

  const SplicedSource &source;
  mlir::ImplicitLocOpBuilder builder;
  mlir::SymbolTable symbols;
  mlir::Type wordType;

private:
  mlir::Block *entry = nullptr;
  mlir::LocationAttr entryLoc;
  llvm::DenseMap<mlir::Attribute, mlir::Value> constants;
  /// For each label, the ops that leave its innermost block.
  llvm::StringMap<unsigned> exitCounts;
};

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_EMITTER_H
