//===- MMIXOps.h - The mmix dialect -----------------------------*- C++ -*-===//

#ifndef PREV_DIALECT_MMIXOPS_H
#define PREV_DIALECT_MMIXOPS_H

#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/Dialect.h"
#include "mlir/IR/OpImplementation.h"
#include "mlir/IR/SymbolTable.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"

#include "prev/Dialect/MMIXDialect.h.inc"
#include "prev/Dialect/MMIXEnums.h.inc"
#include "prev/Dialect/MMIXInterfaces.h.inc"

#define GET_TYPEDEF_CLASSES
#include "prev/Dialect/MMIXTypes.h.inc"

namespace prev::mmix {

/// How many of the registers are local, at most and at least.
inline constexpr unsigned kMaxLocalRegisters = 128;
inline constexpr unsigned kMinLocalRegisters = 8;
inline constexpr unsigned kStackPointer = 254;
inline constexpr unsigned kScratchRegister = 255;

/// Returns the register that a type stands for, if it is one and is chosen.
std::optional<unsigned> getRegisterNumber(mlir::Type type);

/// Returns true for a value in a global register, which is not allocated.
inline bool isGlobal(mlir::Value value) {
  return getRegisterNumber(value.getType()) >= kMaxLocalRegisters;
}

inline Condition negate(Condition condition) {
  return static_cast<Condition>(static_cast<uint32_t>(condition) ^ 4);
}

/// Returns the condition as it ends a mnemonic.
inline std::string spell(Condition condition) {
  return stringifyCondition(condition).upper();
}

/// One of the instructions that build a constant in a register.
struct ConstantStep {
  llvm::StringRef mnemonic;
  /// Empty for a `NEGU` of the register itself.
  std::optional<uint16_t> operand;
};

llvm::SmallVector<ConstantStep, 4> planConstant(uint64_t value);

template <SpecialRegister Special>
struct SpecialResource
    : mlir::SideEffects::Resource::Base<SpecialResource<Special>> {
  llvm::StringRef getName() final { return stringifySpecialRegister(Special); }
};

} // namespace prev::mmix

#define GET_OP_CLASSES
#include "prev/Dialect/MMIXOps.h.inc"

#endif // PREV_DIALECT_MMIXOPS_H
