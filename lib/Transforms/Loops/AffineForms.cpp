//===- AffineForms.cpp - Integers as affine expressions -------------------===//

#include "Transforms/Loops/AffineForms.h"
#include "Upstream/Counters.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Utils/StaticValueUtils.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;

/// Factors stay small, so that neither this nor upstream's analyses overflow.
constexpr int64_t kMaxFactor = int64_t(1) << 31;
constexpr int64_t kMaxConstant = int64_t(1) << 61;
/// A value may be used twice at each level, so the work could be exponential.
constexpr unsigned kMaxDepth = 12;

namespace {

using Wide = __int128;

struct Interval {
  Interval operator+(Interval other) const {
    return {least + other.least, most + other.most};
  }
  Interval operator*(Wide factor) const {
    return {std::min(least * factor, most * factor),
            std::max(least * factor, most * factor)};
  }
  bool isWithin(Wide low, Wide high) const {
    return low <= least && most <= high;
  }
  bool fits(unsigned width) const {
    return isWithin(llvm::minIntN(width), llvm::maxIntN(width));
  }

  Wide least, most;
};

struct Term {
  Interval getInterval() const { return atom * factor; }

  int64_t factor;
  Interval atom;
};

} // namespace

/// A constant, plus multiples of atoms: dimensions, symbols and quotients.
struct AffineForms::Sum {
  /// Returns `*this + factor * other`.
  Result add(const Sum &other, int64_t factor) const {
    if (factor < -kMaxFactor || factor > kMaxFactor)
      return std::nullopt;
    Wide total = constant + Wide(factor) * other.constant;
    if (total < -kMaxConstant || total > kMaxConstant)
      return std::nullopt;
    Sum sum = {static_cast<int64_t>(total), terms};
    for (auto [atom, term] : other.terms) {
      Term &own = sum.terms.insert({atom, {0, term.atom}}).first->second;
      own.factor += factor * term.factor;
      if (std::abs(own.factor) > kMaxFactor)
        return std::nullopt;
    }
    return sum;
  }

  Interval getInterval(AffineExpr without = nullptr) const {
    Interval total = {constant, constant};
    for (auto [atom, term] : terms)
      if (atom != without)
        total = total + term.getInterval();
    return total;
  }

  /// Returns true if no part of it overflows, and it has `width` bits.
  bool isExact(unsigned width, bool isUnsigned) const {
    Interval total = getInterval();
    return total.fits(width) && (!isUnsigned || total.least >= 0) &&
           llvm::all_of(llvm::make_second_range(terms),
                        [](Term term) { return term.getInterval().fits(64); });
  }

  /// An access must be in bounds. So the sum is exact if none of the other
  /// numbers that wrap to a small index is among its values.
  bool isExactIfSmall() const {
    constexpr Wide kModulus = Wide(1) << 64;
    return getInterval().isWithin(kMaxConstant - kModulus, kModulus - 1) &&
           llvm::all_of(terms, [&](const auto &entry) {
             return entry.second.getInterval().fits(64) ||
                    getInterval(/*without=*/entry.first).fits(63);
           });
  }

  AffineExpr getExpression(MLIRContext *context) const {
    AffineExpr total = getAffineConstantExpr(0, context);
    for (auto [atom, term] : terms)
      total = total + atom * term.factor;
    return total + constant;
  }

  int64_t constant = 0;
  llvm::SmallMapVector<AffineExpr, Term, 4> terms = {};
};

static unsigned getWidth(Value value) {
  Type type = value.getType();
  return type.isIndex()             ? 64
         : type.isSignlessInteger() ? type.getIntOrFloatBitWidth()
                                    : UINT_MAX;
}

auto AffineForms::readLeaf(OpOperand &use) -> Result {
  Value value = use.get();
  auto number = [&](llvm::SetVector<Value> &all) -> unsigned {
    all.insert(value);
    return llvm::find(all, value) - all.begin();
  };
  AffineExpr atom;
  if (root.isDefinedOutsideOfLoop(value))
    atom = getAffineSymbolExpr(number(symbols), value.getContext());
  else if (upstream::getForInductionVarOwner(value))
    atom = getAffineDimExpr(number(dimensions), value.getContext());
  else
    return std::nullopt;

  llvm::ConstantRange range = ranges->getRange(use);
  if (range.isEmptySet())
    range = llvm::ConstantRange::getFull(getWidth(value));
  Sum sum;
  sum.terms.insert({atom,
                    {1,
                     {range.getSignedMin().getSExtValue(),
                      range.getSignedMax().getSExtValue()}}});
  return sum;
}

auto AffineForms::readOp(Operation *op, unsigned depth) -> Result {
  using namespace mlir::arith;
  auto operand = [&](unsigned index) {
    return read(op->getOpOperand(index), depth);
  };
  auto exactOperand = [&](bool isUnsigned) {
    return readExactly(op->getOpOperand(0), isUnsigned, depth);
  };
  if (isa<TruncIOp>(op))
    return operand(0);
  if (isa<IndexCastOp, IndexCastUIOp, ExtSIOp, ExtUIOp>(op))
    return getWidth(op->getOperand(0)) >= getWidth(op->getResult(0))
               ? operand(0)
               : exactOperand(isa<IndexCastUIOp, ExtUIOp>(op));
  if (isa<AddIOp, SubIOp>(op)) {
    Result left = operand(0), right = left ? operand(1) : std::nullopt;
    return right ? left->add(*right, isa<AddIOp>(op) ? 1 : -1) : std::nullopt;
  }

  // The others need a constant, which canonicalization has put on the right.
  std::optional<int64_t> constant = op->getNumOperands() == 2
                                        ? getConstantIntValue(op->getOperand(1))
                                        : std::nullopt;
  if (constant && isa<ShLIOp, ShRSIOp, ShRUIOp>(op))
    constant =
        *constant >= 0 && *constant < std::min(getWidth(op->getResult(0)), 31U)
            ? std::optional(int64_t(1) << *constant)
            : std::nullopt;
  if (!constant)
    return std::nullopt;
  if (isa<MulIOp, ShLIOp>(op)) {
    Result left = operand(0);
    return left ? Sum().add(*left, *constant) : std::nullopt;
  }

  bool isRemainder = isa<RemSIOp, RemUIOp>(op);
  if (*constant <= 0 || *constant > kMaxFactor ||
      !(isRemainder || isa<DivSIOp, DivUIOp, ShRSIOp, ShRUIOp>(op)))
    return std::nullopt;
  // These all round alike if the dividend is not negative.
  Result dividend = exactOperand(/*isUnsigned=*/true);
  if (!dividend)
    return std::nullopt;
  AffineExpr whole = dividend->getExpression(op->getContext());
  auto [least, most] = dividend->getInterval();
  Sum sum;
  if (isRemainder)
    sum.terms.insert({whole % *constant, {1, {0, *constant - 1}}});
  else
    sum.terms.insert({whole.floorDiv(*constant),
                      {1, {least / *constant, most / *constant}}});
  return sum;
}

/// The sum and the value agree in the bits that the value has.
auto AffineForms::read(OpOperand &use, unsigned depth) -> Result {
  if (getWidth(use.get()) > 64)
    return std::nullopt;
  if (std::optional<int64_t> constant = getConstantIntValue(use.get()))
    return Sum().add({*constant}, 1);
  Operation *op = use.get().getDefiningOp();
  Result sum = op && depth < kMaxDepth ? readOp(op, depth + 1) : std::nullopt;
  // What comes from outside is taken apart only where that is surely exact.
  if (sum && (!root.isDefinedOutsideOfLoop(use.get()) ||
              sum->isExact(getWidth(use.get()), /*isUnsigned=*/false)))
    return sum;
  return readLeaf(use);
}

auto AffineForms::readExactly(OpOperand &use, bool isUnsigned, unsigned depth)
    -> Result {
  auto ifExact = [&](Result sum) {
    return sum && sum->isExact(getWidth(use.get()), isUnsigned) ? sum
                                                                : std::nullopt;
  };
  Result sum = ifExact(read(use, depth));
  return sum || getWidth(use.get()) > 64 ? sum : ifExact(readLeaf(use));
}

AffineExpr AffineForms::getSubscript(OpOperand &index) {
  Result sum = read(index);
  return sum && sum->isExactIfSmall() ? sum->getExpression(root.getContext())
                                      : nullptr;
}

template <typename ChoiceOp>
bool AffineForms::readBound(OpOperand &use, bool isUnsigned,
                            SmallVectorImpl<AffineExpr> &choices) {
  if (Result sum = readExactly(use, isUnsigned)) {
    choices.push_back(sum->getExpression(root.getContext()));
    // A loop near the end of the integers would overflow once it is tiled.
    auto [least, most] = sum->getInterval();
    return least <= kMaxConstant && most >= -kMaxConstant;
  }
  auto choice = use.get().getDefiningOp<ChoiceOp>();
  return choice && choices.size() < kMaxDepth &&
         readBound<ChoiceOp>(choice.getLhsMutable(), isUnsigned, choices) &&
         readBound<ChoiceOp>(choice.getRhsMutable(), isUnsigned, choices);
}

/// `prev-raise-counted-loops` counts from 0 to `max(high, low) - low`.
bool AffineForms::readDistance(scf::ForOp loop,
                               SmallVectorImpl<AffineExpr> &choices) {
  auto distance = loop.getUpperBound().getDefiningOp<arith::SubIOp>();
  Value top = distance ? distance.getLhs() : loop.getUpperBound();
  auto greater = top.getDefiningOp<arith::MaxSIOp>();
  if (!greater || !isZeroInteger(loop.getLowerBound()))
    return false;
  OpOperand *high = &greater.getLhsMutable(), *low = &greater.getRhsMutable();
  if (distance && high->get() == distance.getRhs())
    std::swap(high, low);
  if (distance ? low->get() != distance.getRhs() : !isZeroInteger(low->get()))
    return false;
  Result from = readExactly(*low, /*isUnsigned=*/false);
  Result to = readExactly(*high, /*isUnsigned=*/false);
  Result length = from && to ? to->add(*from, -1) : std::nullopt;
  if (!length || !length->isExact(getWidth(top), /*isUnsigned=*/false))
    return false;
  choices.push_back(length->getExpression(root.getContext()));
  return true;
}

AffineMap AffineForms::getMap(ArrayRef<AffineExpr> results) {
  return AffineMap::get(dimensions.size(), symbols.size(), results,
                        root.getContext());
}

AffineMap AffineForms::getLowerBound(scf::ForOp loop) {
  SmallVector<AffineExpr> choices;
  return readBound<arith::MaxSIOp>(loop.getLowerBoundMutable(),
                                   loop.getUnsignedCmp(), choices)
             ? getMap(choices)
             : AffineMap();
}

AffineMap AffineForms::getUpperBound(scf::ForOp loop) {
  SmallVector<AffineExpr> choices;
  return readDistance(loop, choices) ||
                 readBound<arith::MinSIOp>(loop.getUpperBoundMutable(),
                                           loop.getUnsignedCmp(), choices)
             ? getMap(choices)
             : AffineMap();
}
