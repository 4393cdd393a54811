//===- SelectFloats.cpp - f64 and f32 -------------------------------------===//
//
// MMIX computes only with long floats, and converts short ones as it loads and
// stores them. A register holds an f32 as its 32 bits, so that a copy never
// changes a NaN. Each operation on it goes through memory.
//
//===----------------------------------------------------------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

namespace {
enum Rounding : uint8_t { Nearest, TowardZero, Up, Down };
} // namespace

Value FunctionSelector::getDouble(Value value) {
  Value bits = get(value);
  if (value.getType().isF64())
    return bits;
  if (std::optional<int64_t> number = b.getConstant(bits))
    return b.constant(llvm::bit_cast<uint64_t>(
        static_cast<double>(llvm::bit_cast<float, uint32_t>(*number))));
  if (Value reloaded = MachineBuilder::reload<LdsfOp, LdtuOp>(bits))
    return reloaded;
  Value cell = AddressOp::create(b, b.getRegister(),
                                 context.getScratchCell().getValue());
  b.emitWithZ<SttuOp>(b.constant(0), bits, cell);
  return b.emit<LdsfOp>(cell, 0);
}

/// The result of two short floats, if it is rounded to a long one first, still
/// rounds to the right short one.
Value FunctionSelector::fromDouble(Value number, Type type) {
  if (type.isF64())
    return number;
  Value cell = AddressOp::create(b, b.getRegister(),
                                 context.getScratchCell().getValue());
  b.emitWithZ<StsfOp>(b.constant(0), number, cell);
  return b.emit<LdtuOp>(cell, 0);
}

/// Each predicate that holds for NaN is the opposite of one that does not.
Test FunctionSelector::compare(LLVM::FCmpOp op) {
  using Predicate = LLVM::FCmpPredicate;
  Value y = getDouble(op.getLhs());
  Value z = getDouble(op.getRhs());
  Value order = FcmpOp::create(b, b.getRegister(), y, z);
  Value isEqual = FeqlOp::create(b, b.getRegister(), y, z);
  Value isUnordered = FunOp::create(b, b.getRegister(), y, z);
  const std::tuple<Predicate, Predicate, Test> tests[] = {
      {Predicate::oeq, Predicate::une, {Condition::NonZero, isEqual}},
      {Predicate::ogt, Predicate::ule, {Condition::Positive, order}},
      {Predicate::oge,
       Predicate::ult,
       {Condition::Positive, b.add(order, isEqual)}},
      {Predicate::olt, Predicate::uge, {Condition::Negative, order}},
      {Predicate::ole,
       Predicate::ugt,
       {Condition::Negative, b.subtract(order, isEqual)}},
      {Predicate::one, Predicate::ueq, {Condition::NonZero, order}},
      {Predicate::ord, Predicate::uno, {Condition::Zero, isUnordered}},
      {Predicate::_false,
       Predicate::_true,
       {Condition::NonZero, b.constant(0)}}};
  for (auto [predicate, opposite, test] : tests)
    if (op.getPredicate() == predicate || op.getPredicate() == opposite)
      return op.getPredicate() == predicate ? test : !test;
  llvm_unreachable("unknown predicate");
}

Value FunctionSelector::selectFloat(Operation *op) {
  Type type = op->getResult(0).getType();
  Value first = op->getOperand(0);
  RegisterType reg = b.getRegister();
  auto binary = [&](auto instruction) {
    Value y = getDouble(first);
    return fromDouble(
        decltype(instruction)::create(b, reg, y, getDouble(op->getOperand(1))),
        type);
  };
  auto round = [&](Rounding mode) {
    return fromDouble(FintOp::create(b, reg, mode, getDouble(first)), type);
  };
  auto convert = [&](auto toLong, auto toShort, Value integer) -> Value {
    if (type.isF64())
      return decltype(toLong)::create(b, reg, Nearest, integer);
    return fromDouble(decltype(toShort)::create(b, reg, Nearest, integer),
                      type);
  };
  uint64_t sign = uint64_t(1) << (getBits(type) - 1);

  return llvm::TypeSwitch<Operation *, Value>(op)
      .Case([&](LLVM::FAddOp) { return binary(FaddOp()); })
      .Case([&](LLVM::FSubOp) { return binary(FsubOp()); })
      .Case([&](LLVM::FMulOp) { return binary(FmulOp()); })
      .Case([&](LLVM::FDivOp) { return binary(FdivOp()); })
      .Case([&](LLVM::SqrtOp) {
        return fromDouble(FsqrtOp::create(b, reg, Nearest, getDouble(first)),
                          type);
      })
      .Case([&](LLVM::FNegOp) { return b.emit<XorOp>(get(first), sign); })
      .Case([&](LLVM::FAbsOp) { return b.emit<AndnOp>(get(first), sign); })
      .Case([&](LLVM::CopySignOp) {
        Value magnitude = b.emit<AndnOp>(get(first), sign);
        return b.emit<OrOp>(magnitude,
                            b.emit<AndOp>(get(op->getOperand(1)), sign));
      })
      .Case([&](LLVM::FTruncOp) { return round(TowardZero); })
      .Case([&](LLVM::FCeilOp) { return round(Up); })
      .Case([&](LLVM::FFloorOp) { return round(Down); })
      .Case<LLVM::NearbyintOp, LLVM::RintOp, LLVM::RoundEvenOp>(
          [&](Operation *) { return round(Nearest); })
      .Case([&](LLVM::FCmpOp comparison) {
        return b.toBool(compare(comparison));
      })
      .Case<LLVM::FPExtOp, LLVM::FPTruncOp>(
          [&](Operation *) { return fromDouble(getDouble(first), type); })
      .Case<LLVM::FPToSIOp, LLVM::FPToUIOp>([&](Operation *) {
        return b.truncate(FixuOp::create(b, reg, TowardZero, getDouble(first)),
                          getBits(type));
      })
      .Case([&](LLVM::SIToFPOp) {
        return convert(FlotOp(), SflotOp(), getSigned(first));
      })
      .Case([&](LLVM::UIToFPOp) {
        return convert(FlotuOp(), SflotuOp(), get(first));
      })
      .Default(Value());
}
