//===- Models.h - Attaches a meaning to ops ---------------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_DIALECTS_MODELS_H
#define PREV_INTERPRETER_DIALECTS_MODELS_H

#include "prev/Interpreter/Semantics.h"

namespace prev::interp {

/// Calls a function that builds steps, whether or not it can fail.
template <auto Build, typename OpT>
llvm::LogicalResult callBuild(mlir::Operation *op, StepBuilder &builder) {
  auto typed = llvm::cast<OpT>(op);
  if constexpr (std::is_void_v<decltype(Build(typed, builder))>) {
    Build(typed, builder);
    return llvm::success();
  } else {
    return Build(typed, builder);
  }
}

template <auto Build, typename OpT>
struct StepsModel
    : ExecutableOpInterface::ExternalModel<StepsModel<Build, OpT>, OpT> {
  llvm::LogicalResult buildSteps(mlir::Operation *op,
                                 StepBuilder &builder) const {
    return callBuild<Build, OpT>(op, builder);
  }
};

template <auto Build, auto GetSize, typename OpT>
struct DefinitionModel
    : ExecutableOpInterface::ExternalModel<DefinitionModel<Build, GetSize, OpT>,
                                           OpT> {
  llvm::LogicalResult buildDefinition(mlir::Operation *op,
                                      StepBuilder &builder) const {
    return callBuild<Build, OpT>(op, builder);
  }
  std::optional<uint64_t> getGlobalSize(mlir::Operation *op) const {
    if constexpr (std::is_null_pointer_v<decltype(GetSize)>)
      return std::nullopt;
    else
      return GetSize(llvm::cast<OpT>(op));
  }
};

/// `Build(op, builder)` emits the steps of each of these ops.
template <auto Build, typename... Ops>
void attach(mlir::MLIRContext *context) {
  (Ops::template attachInterface<StepsModel<Build, Ops>>(*context), ...);
}

/// `Build` emits the body of a function, or with `GetSize` fills a global.
template <typename OpT, auto Build, auto GetSize = nullptr>
void attachDefinition(mlir::MLIRContext *context) {
  OpT::template attachInterface<DefinitionModel<Build, GetSize, OpT>>(*context);
}

//===----------------------------------------------------------------------===//
// What several dialects have
//===----------------------------------------------------------------------===//

inline void buildNothing(mlir::Operation *, StepBuilder &) {}

/// The results are the first operands.
inline void buildIdentity(mlir::Operation *op, StepBuilder &builder) {
  builder.emitCopy(op->getResults(),
                   op->getOperands().take_front(op->getNumResults()));
}

inline void emitWord(StepBuilder &builder, Slot slot, uint64_t bits) {
  builder.emit([=](Machine &m) { m[slot] = {bits}; });
}

/// Returns a slot that holds an index, which may be a constant.
Slot emitNumber(StepBuilder &builder, mlir::OpFoldResult number);

inline void buildZero(mlir::Operation *op, StepBuilder &builder) {
  for (Slot slot : builder.getSlots(op->getResults()))
    emitWord(builder, slot, 0);
}

inline void buildPoison(mlir::Operation *op, StepBuilder &builder) {
  builder.emit([slots = builder.getSlots(op->getResults())](Machine &m) {
    Flaw poison = m.makeFlaw("it has no defined value");
    for (Slot slot : slots)
      m[slot] = {0, poison};
  });
}

inline void buildUnreachable(mlir::Operation *, StepBuilder &builder) {
  builder.emit([](Machine &m) { m.fault("unreachable code is reached"); });
}

inline llvm::LogicalResult buildFunction(mlir::Operation *op,
                                         StepBuilder &builder) {
  return builder.buildRegion(op->getRegion(0), [&](mlir::Operation *exit) {
    builder.emitReturn(builder.getSlots(exit->getOperands()));
  });
}

inline llvm::LogicalResult emitAddress(StepBuilder &builder, Slot slot,
                                       llvm::StringRef symbol,
                                       uint64_t offset = 0) {
  llvm::FailureOr<uint64_t> address =
      builder.getAddress(builder.lookUp(symbol));
  if (succeeded(address))
    emitWord(builder, slot, *address + offset);
  return address;
}

inline void emitJumpUnless(StepBuilder &builder, mlir::Value condition,
                           Label label) {
  builder.emit([label, slot = builder.getSlot(condition)](Machine &m) {
    if (!m.use(m[slot], "a condition"))
      m.jump(label);
  });
}

/// Goes to a successor of a `BranchOpInterface`, with its operands.
void emitEdge(StepBuilder &builder, mlir::Operation *op, unsigned successor);
void buildBranch(mlir::Operation *op, StepBuilder &builder);
void buildConditionalBranch(mlir::Operation *op, StepBuilder &builder);
void buildSwitch(mlir::Operation *op, StepBuilder &builder);

/// Runs the op's region once; what that yields is the op's results.
llvm::LogicalResult buildScope(mlir::Operation *op, StepBuilder &builder);
llvm::LogicalResult buildIf(mlir::Operation *op, StepBuilder &builder);
/// Emits the two regions of a choice, whose test has jumped to `otherwise` if
/// it has failed.
llvm::LogicalResult buildArms(mlir::Operation *op, Label otherwise,
                              StepBuilder &builder);

/// Calls an address. As in C, the callee need not take all of the arguments.
void emitCallThrough(StepBuilder &builder, mlir::Value address,
                     mlir::ValueRange arguments, mlir::ValueRange results);

/// Returns how long the result of an `alloca` lives.
Lifetime getSlotLifetime(mlir::Operation *op);

void registerAffineSemantics(mlir::DialectRegistry &registry);
void registerCallSemantics(mlir::DialectRegistry &registry);
void registerControlFlowSemantics(mlir::DialectRegistry &registry);
void registerFloatSemantics(mlir::DialectRegistry &registry);
void registerIntegerSemantics(mlir::DialectRegistry &registry);
void registerLLVMSemantics(mlir::DialectRegistry &registry);
void registerMemRefSemantics(mlir::DialectRegistry &registry);
void registerMMIXSemantics(mlir::DialectRegistry &registry);
void registerPrevSemantics(mlir::DialectRegistry &registry);
void registerVectorAccessSemantics(mlir::DialectRegistry &registry);
void registerVectorReductionSemantics(mlir::DialectRegistry &registry);
void registerVectorSemantics(mlir::DialectRegistry &registry);
void registerVectorShapeSemantics(mlir::DialectRegistry &registry);
void registerWordSemantics(mlir::DialectRegistry &registry);

} // namespace prev::interp

#endif // PREV_INTERPRETER_DIALECTS_MODELS_H
