//===- ValueOps.cpp - Folders and effects of scalar operations ------------===//

#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/Matchers.h"

using namespace mlir;
using namespace prev;

//===----------------------------------------------------------------------===//
// NullOp
//===----------------------------------------------------------------------===//

void NullOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), "null");
}

/// Null is the only constant pointer, so the unit attribute can stand for it.
OpFoldResult NullOp::fold(FoldAdaptor) { return UnitAttr::get(getContext()); }

static bool isNull(Attribute constant) {
  return isa_and_present<UnitAttr>(constant);
}

//===----------------------------------------------------------------------===//
// CastOp
//===----------------------------------------------------------------------===//

static unsigned getWidth(Type scalar) {
  return isa<PointerType>(scalar) ? 64 : scalar.getIntOrFloatBitWidth();
}

static Attribute castConstant(const APInt &bits, Type type) {
  if (isa<PointerType>(type))
    return bits.isZero() ? UnitAttr::get(type.getContext()) : nullptr;
  return IntegerAttr::get(type, bits.zextOrTrunc(getWidth(type)));
}

OpFoldResult CastOp::fold(FoldAdaptor adaptor) {
  if (getInput().getType() == getType())
    return getInput();
  if (isNull(adaptor.getInput()))
    return castConstant(APInt::getZero(64), getType());
  if (auto constant = dyn_cast_if_present<IntegerAttr>(adaptor.getInput()))
    return castConstant(constant.getValue(), getType());

  // Skip an earlier cast, unless it drops bits that this one would keep.
  auto earlier = getInput().getDefiningOp<CastOp>();
  if (!earlier || earlier == *this)
    return {};
  Value source = earlier.getInput();
  if (getWidth(earlier.getType()) <
      std::min(getWidth(source.getType()), getWidth(getType())))
    return {};
  // By way of an integer, a pointer gains the right to leave its array.
  if (isa<PointerType>(source.getType()) && isa<PointerType>(getType()) &&
      !isa<PointerType>(earlier.getType()))
    return {};
  if (source.getType() == getType())
    return source;
  getInputMutable().assign(source);
  return getResult();
}

//===----------------------------------------------------------------------===//
// CmpOp
//===----------------------------------------------------------------------===//

OpFoldResult CmpOp::fold(FoldAdaptor adaptor) {
  if (getLhs() != getRhs() &&
      !(isNull(adaptor.getLhs()) && isNull(adaptor.getRhs())))
    return {};
  bool holdsForEqual = llvm::is_contained(
      {CmpPredicate::Eq, CmpPredicate::Le, CmpPredicate::Ge}, getPredicate());
  return BoolAttr::get(getContext(), holdsForEqual);
}

//===----------------------------------------------------------------------===//
// DivOp and RemOp
//===----------------------------------------------------------------------===//

static bool mayBeZero(Value divisor) {
  return !matchPattern(divisor, m_NonZero());
}

static Speculation::Speculatability getDivisionSpeculatability(Value divisor) {
  return mayBeZero(divisor) ? Speculation::NotSpeculatable
                            : Speculation::Speculatable;
}

static void
getDivisionEffects(Value divisor,
                   SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  if (mayBeZero(divisor))
    effects.emplace_back(MemoryEffects::Write::get(), OutcomeResource::get());
}

namespace {
struct Division {
  APInt quotient;
  APInt remainder;
};
} // namespace

/// Divides two constants, unless that is a run-time error.
static std::optional<Division> divide(Attribute lhs, Attribute rhs,
                                      Rounding rounding) {
  APInt dividend, divisor;
  if (!lhs || !rhs || !matchPattern(lhs, m_ConstantInt(&dividend)) ||
      !matchPattern(rhs, m_ConstantInt(&divisor)) || divisor.isZero())
    return std::nullopt;
  APInt quotient = llvm::APIntOps::RoundingSDiv(
      dividend, divisor,
      rounding == Rounding::Floor ? APInt::Rounding::DOWN
                                  : APInt::Rounding::TOWARD_ZERO);
  return Division{quotient, dividend - quotient * divisor};
}

OpFoldResult DivOp::fold(FoldAdaptor adaptor) {
  if (matchPattern(adaptor.getRhs(), m_One()))
    return getLhs();
  if (auto result = divide(adaptor.getLhs(), adaptor.getRhs(), getRounding()))
    return IntegerAttr::get(getType(), result->quotient);
  return {};
}

Speculation::Speculatability DivOp::getSpeculatability() {
  return getDivisionSpeculatability(getRhs());
}

void DivOp::getEffects(
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  getDivisionEffects(getRhs(), effects);
}

OpFoldResult RemOp::fold(FoldAdaptor adaptor) {
  if (matchPattern(adaptor.getRhs(), m_One()))
    return IntegerAttr::get(getType(), 0);
  if (auto result = divide(adaptor.getLhs(), adaptor.getRhs(), getRounding()))
    return IntegerAttr::get(getType(), result->remainder);
  return {};
}

Speculation::Speculatability RemOp::getSpeculatability() {
  return getDivisionSpeculatability(getRhs());
}

void RemOp::getEffects(
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  getDivisionEffects(getRhs(), effects);
}
