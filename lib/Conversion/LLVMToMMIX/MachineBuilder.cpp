//===- MachineBuilder.cpp - Sums, masks and shifts ------------------------===//

#include "Conversion/LLVMToMMIX/MachineBuilder.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

Value MachineBuilder::constant(uint64_t value) {
  return ConstantOp::create(*this, getRegister(), value);
}

std::optional<int64_t> MachineBuilder::getConstant(Value value) {
  auto op = value.getDefiningOp<ConstantOp>();
  return op ? std::optional<int64_t>(op.getValue()) : std::nullopt;
}

Value MachineBuilder::add(Value a, Value b) {
  if (getConstant(a))
    std::swap(a, b);
  std::optional<uint64_t> amount = getConstant(b);
  if (!amount)
    return emit<AdduOp>(a, b);
  if (*amount == 0)
    return a;
  if (std::optional<uint64_t> first = getConstant(a))
    return constant(*first + *amount);
  if (auto address = a.getDefiningOp<AddressOp>())
    return AddressOp::create(*this, getRegister(), address.getSymbol(),
                             address.getOffset() + *amount);
  // Immediates have no sign.
  return static_cast<int64_t>(*amount) < 0 ? emit<SubuOp>(a, -*amount)
                                           : emit<AdduOp>(a, b);
}

Value MachineBuilder::subtract(Value a, Value b) {
  if (std::optional<uint64_t> amount = getConstant(b))
    return add(a, -*amount);
  if (std::optional<int64_t> first = getConstant(a);
      first && llvm::isUInt<8>(*first))
    return emitWithZ<NeguOp>(b, getRegister(), getByte(*first));
  return emit<SubuOp>(a, b);
}

Value MachineBuilder::bitAnd(Value a, Value b) {
  if (getConstant(a))
    std::swap(a, b);
  std::optional<uint64_t> mask = getConstant(b);
  if (std::optional<uint64_t> first = getConstant(a))
    return constant(*first & *mask);
  if (mask && planConstant(~*mask).size() + !llvm::isUInt<8>(~*mask) <
                  planConstant(*mask).size() + !llvm::isUInt<8>(*mask))
    return emit<AndnOp>(a, ~*mask);
  return emit<AndOp>(a, b);
}

Value MachineBuilder::shiftLeft(Value a, unsigned count) {
  if (std::optional<uint64_t> number = getConstant(a))
    return constant(count < 64 ? *number << count : 0);
  return count == 0 ? a : emit<SluOp>(a, count);
}

Value MachineBuilder::shiftRight(Value a, unsigned count) {
  return count == 0 ? a : emit<SruOp>(a, count);
}

Value MachineBuilder::scaleAndAdd(Value a, uint64_t scale, Value b) {
  if (!getConstant(a)) {
    switch (scale) {
    case 2:
      return emit<Addu2Op>(a, b);
    case 4:
      return emit<Addu4Op>(a, b);
    case 8:
      return emit<Addu8Op>(a, b);
    case 16:
      return emit<Addu16Op>(a, b);
    }
  }
  return add(b, multiply(a, constant(scale)));
}

/// Returns how many of the low bits of `value` can be set, at most.
static unsigned getActiveBits(Value value) {
  if (!value.getDefiningOp())
    return 64;
  return llvm::TypeSwitch<Operation *, unsigned>(value.getDefiningOp())
      .Case<AndOp, ZsOp>([](auto op) {
        return op.getImm() ? llvm::bit_width<unsigned>(*op.getImm()) : 64;
      })
      .Case([](SruOp op) {
        return 64 - std::min<int>(op.getImm().value_or(0), 64);
      })
      .Case([](LdbuOp) { return 8; })
      .Case([](LdwuOp) { return 16; })
      .Case([](LdtuOp) { return 32; })
      .Default(64U);
}

Value MachineBuilder::truncate(Value value, unsigned bits) {
  if (getActiveBits(value) <= bits)
    return value;
  return bitAnd(value, constant(llvm::maxUIntN(bits)));
}

Value MachineBuilder::signExtend(Value value, unsigned bits) {
  if (std::optional<int64_t> number = getConstant(value))
    return constant(llvm::SignExtend64(*number, bits));
  if (bits == 64 || getActiveBits(value) < bits)
    return value;
  if (bits == 1)
    return negate(value);
  Value loaded = bits == 8    ? reload<LdbOp, LdbuOp>(value)
                 : bits == 16 ? reload<LdwOp, LdwuOp>(value)
                 : bits == 32 ? reload<LdtOp, LdtuOp>(value)
                              : nullptr;
  return loaded ? loaded : emit<SrOp>(shiftLeft(value, 64 - bits), 64 - bits);
}
