//===- AffineBounds.cpp - The bounds of an affine remainder ---------------===//
//
// Upstream's `getBoundForAffineExpr` takes the remainder of the least dividend
// for the least remainder. Folds, patterns and loop passes all build on it, so
// the linker puts this in its place.
//
//===----------------------------------------------------------------------===//

#include "mlir/IR/AffineExpr.h"
#include "llvm/Support/MathExtras.h"

using namespace mlir;

using Bound = std::optional<int64_t>;
using FindBound = decltype(getBoundForAffineExpr);

FindBound findUpstreamBound asm("__real_" PREV_BOUND_SYMBOL);
FindBound findMendedBound asm("__wrap_" PREV_BOUND_SYMBOL);

/// Returns the least and the greatest value of `expr`.
static std::pair<Bound, Bound>
findBounds(AffineExpr expr,
           function_ref<Bound(AffineExpr, bool)> findPlainBound) {
  auto binary = dyn_cast<AffineBinaryOpExpr>(expr);
  AffineExprKind kind = expr.getKind();
  if (!binary || kind == AffineExprKind::Add || kind == AffineExprKind::Mul)
    return {findPlainBound(expr, false), findPlainBound(expr, true)};
  auto constant = dyn_cast<AffineConstantExpr>(binary.getRHS());
  if (!constant || constant.getValue() < 1)
    return {};

  int64_t divisor = constant.getValue();
  auto [least, most] = findBounds(binary.getLHS(), findPlainBound);
  auto divide = [&](Bound bound) -> Bound {
    if (!bound)
      return std::nullopt;
    return kind == AffineExprKind::CeilDiv
               ? llvm::divideCeilSigned(*bound, divisor)
               : llvm::divideFloorSigned(*bound, divisor);
  };
  if (kind != AffineExprKind::Mod)
    return {divide(least), divide(most)};
  if (least && most && divide(least) == divide(most))
    return {llvm::mod(*least, divisor), llvm::mod(*most, divisor)};
  return {0, divisor - 1};
}

Bound findMendedBound(AffineExpr expr, unsigned dimensions, unsigned symbols,
                      ArrayRef<Bound> lowers, ArrayRef<Bound> uppers,
                      bool isUpper) {
  auto [least, most] = findBounds(expr, [&](AffineExpr part, bool isGreatest) {
    return findUpstreamBound(part, dimensions, symbols, lowers, uppers,
                             isGreatest);
  });
  return isUpper ? most : least;
}
