//===- IRGen.h - From ±C to the prev dialect --------------------*- C++ -*-===//
//
// Every value is an i64. A local is a `prev.var`; all other memory is reached
// by word, at any address.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_CFAMILY_PMC_IRGEN_H
#define PREV_FRONTEND_CFAMILY_PMC_IRGEN_H

#include "Frontend/CFamily/Emitter.h"
#include "Frontend/CFamily/PMC/Phases.h"

namespace prev::pmc {

class IRGen : cfamily::Emitter {
public:
  IRGen(const cfamily::SplicedSource &source, const Facts &facts,
        mlir::ModuleOp module)
      : Emitter(source, module), facts(facts) {}

  void emitProgram(const cfamily::Tree &tree);

private:
  using Value = mlir::Value;

  /// An lvalue: a typed pointer, or a word with perhaps an index.
  struct Place {
    Value address;
    Value index = nullptr;
  };

  // The top level, in IRGen.cpp.
  void declareFunction(const Node *node);
  void declareCFunctionValues();
  void setCallable(const Symbol &symbol, mlir::func::FuncOp callable);
  void declareGlobal(const Node *variable);
  void emitFunction(const Node *node);
  void emitEntryPoint(const Node *main);
  int64_t findLiteral(llvm::StringRef text);
  Value emitLiteral(llvm::StringRef text);
  Value emitConstantText(llvm::StringRef name, llvm::StringRef text);

  // Statements, in EmitStatements.cpp.
  void declareLocal(const Node *variable, Value value);
  void emitStatement(const Node *node);
  void emitScope(llvm::ArrayRef<Node *> statements);
  void emitLoop(const Node *test, const Node *body, const Node *step);
  void emitDoWhile(const Node *node);
  void emitSwitch(const Node *node);
  void emitTry(const Node *node);
  void emitThrow(llvm::StringRef name, Value payload);
  Value getExceptionKind(llvm::StringRef name);

  // Expressions, in EmitExpressions.cpp.
  Value emitValue(const Node *node);
  Value emitCondition(const Node *node);
  Value emitName(const Node *node);
  Value emitPrefix(const Node *node);
  Value emitBinary(const Node *node);
  Value emitArithmetic(llvm::StringRef op, Value lhs, Value rhs);
  void emitDivisionCheck(Value lhs, Value rhs);
  Value emitStep(const Node *target, llvm::StringRef op, bool givesOld);
  Place emitPlace(const Node *node);
  Value emitAddress(const Node *node);
  Value load(Place place);
  void store(Value value, Place place);

  // Calls, in EmitCalls.cpp.
  Value emitCall(const Node *call);
  Value emitDirectCall(const Symbol &callee,
                       llvm::SmallVector<Value> arguments);
  Value emitCCall(const Symbol &callee, llvm::SmallVector<Value> arguments);
  Value emitBuiltIn(const Node *call);
  Value emitFunctionAddress(const Symbol &function);
  Value emitCAddress(llvm::StringRef name);
  mlir::func::FuncOp emitThunk(const Symbol &function);
  mlir::Type getExtrasType();
  Value callHosted(llvm::StringRef name, bool givesWord,
                   mlir::ValueRange arguments);

  const Symbol &getMeaning(const Node *node) const {
    return *facts.meanings.at(node);
  }

  const Facts &facts;
  llvm::DenseMap<const Symbol *, mlir::func::FuncOp> functions;
  /// What the address of a function stands for.
  llvm::DenseMap<const Symbol *, mlir::func::FuncOp> callables;
  llvm::DenseMap<const Symbol *, Place> locals;
  /// A call through a variable passes this many words at least.
  unsigned mostParameters = 0;
  /// The program needs the C library.
  bool isHosted = false;

  /// Every string literal is in one row of bytes, so that the runtime can tell
  /// whether an exception carries one.
  std::string literalBytes;
  llvm::StringMap<int64_t> literalOffsets;
  llvm::StringMap<DataOp> constantTexts;

  // Of the current function.
  Value result;
  Value extras, extraCount;
  /// Control may come back into it from anywhere.
  bool keepsLocalsInMemory = false;
};

inline constexpr llvm::StringLiteral kReturnLabel = "return";

} // namespace prev::pmc

#endif // PREV_FRONTEND_CFAMILY_PMC_IRGEN_H
