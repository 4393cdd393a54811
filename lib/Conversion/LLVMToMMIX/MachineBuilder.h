//===- MachineBuilder.h - Chooses instructions for arithmetic ---*- C++ -*-===//

#ifndef PREV_CONVERSION_LLVMTOMMIX_MACHINEBUILDER_H
#define PREV_CONVERSION_LLVMTOMMIX_MACHINEBUILDER_H

#include "prev/Dialect/MMIXOps.h"

#include "mlir/Dialect/LLVMIR/LLVMAttrs.h"
#include "mlir/IR/Builders.h"

namespace prev::mmix {

/// What a branch or a conditional set can ask of a register.
struct Test {
  Condition condition;
  mlir::Value value;

  Test operator!() const { return {mmix::negate(condition), value}; }
};

struct Division {
  mlir::Value quotient;
  mlir::Value remainder;
};

/// Builds 64-bit arithmetic, looking at the ops that gave its operands for a
/// cheaper way. What that leaves unused is swept up afterwards.
class MachineBuilder : public mlir::ImplicitLocOpBuilder {
public:
  using Value = mlir::Value;
  using ImplicitLocOpBuilder::ImplicitLocOpBuilder;

  RegisterType getRegister() { return RegisterType::getVirtual(getContext()); }

  Value getStackPointer() {
    return StackPointerOp::create(*this, getType<RegisterType>(kStackPointer));
  }

  Value constant(uint64_t value);
  static std::optional<int64_t> getConstant(Value value);

  /// Builds `OpT`, with Z as an immediate if it can be one.
  template <typename OpT, typename... Leading>
  OpT emitWithZ(Value z, Leading... leading) {
    std::optional<int64_t> number = getConstant(z);
    if (number && llvm::isUInt<8>(*number))
      return OpT::create(*this, leading..., Value(), getByte(*number));
    return OpT::create(*this, leading..., z, mlir::IntegerAttr());
  }
  template <typename OpT>
  Value emit(Value y, Value z) {
    return emitWithZ<OpT>(z, getRegister(), y);
  }
  template <typename OpT>
  Value emit(Value y, uint64_t z) {
    return emit<OpT>(y, constant(z));
  }
  template <typename OpT>
  Value emitCommutative(Value a, Value b) {
    return getConstant(a) ? emit<OpT>(b, a) : emit<OpT>(a, b);
  }
  mlir::IntegerAttr getByte(uint8_t value) {
    return getIntegerAttr(getIntegerType(8, /*isSigned=*/false), value);
  }

  /// Returns the Z of an instruction as a value.
  template <typename OpT>
  Value getZ(OpT op) {
    return op.getZ() ? Value(op.getZ()) : constant(*op.getImm());
  }

  /// If a `LoadOp` has given `value`, returns what an `OtherOp` would have.
  template <typename OtherOp, typename LoadOp>
  static Value reload(Value value) {
    auto load = value.getDefiningOp<LoadOp>();
    if (!load)
      return nullptr;
    if (auto earlier = llvm::dyn_cast_if_present<OtherOp>(load->getPrevNode());
        earlier && earlier.getOperands() == load.getOperands() &&
        earlier.getImm() == load.getImm())
      return earlier;
    mlir::OpBuilder builder(load);
    return OtherOp::create(builder, load.getLoc(), load.getType(), load.getY(),
                           load.getZ(), load.getImmAttr());
  }

  Value add(Value a, Value b);
  Value add(Value a, uint64_t b) { return add(a, constant(b)); }
  Value subtract(Value a, Value b);
  Value negate(Value a) { return subtract(constant(0), a); }
  Value bitAnd(Value a, Value b);
  Value shiftLeft(Value a, unsigned count);
  Value shiftRight(Value a, unsigned count);
  /// Returns `a * scale + b`.
  Value scaleAndAdd(Value a, uint64_t scale, Value b);

  /// An integer of fewer than 64 bits is always kept with zeros above it.
  Value truncate(Value value, unsigned bits);
  Value signExtend(Value value, unsigned bits);

  // In Conditions.cpp.
  Test compare(mlir::LLVM::ICmpPredicate predicate, Value a, Value b);
  Test isNonZero(Value value);
  Test both(Test a, Test b);
  Test either(Test a, Test b) { return !both(!a, !b); }
  Value toBool(Test test) { return keepIf(test, constant(1)); }
  Value keepIf(Test test, Value value);
  Value select(Test test, Value ifTrue, Value ifFalse);

  // In Multiplication.cpp.
  Value multiply(Value a, Value b);
  /// Returns the lower and the upper half of an unsigned product.
  std::pair<Value, Value> multiplyWide(Value a, Value b);

  // In Division.cpp. A signed quotient is rounded toward zero.
  Division divideSigned(Value a, Value b);
  /// `a` has at most `bits` bits.
  Division divideUnsigned(Value a, Value b, unsigned bits);

private:
  Value get(SpecialRegister special) {
    return GetOp::create(*this, getRegister(), special);
  }
  Value divideSignedBy(Value a, uint64_t divisor);
  Value divideUnsignedBy(Value a, uint64_t divisor, unsigned bits);
};

} // namespace prev::mmix

#endif // PREV_CONVERSION_LLVMTOMMIX_MACHINEBUILDER_H
