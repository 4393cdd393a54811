//===- SelectWide.cpp - Integers of more than 64 bits ---------------------===//
//
// Each is a row of words, the lowest first. `mmix-legalize` has expanded all
// but the plain operations.
//
//===----------------------------------------------------------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;
using Predicate = LLVM::ICmpPredicate;

FunctionSelector::Words FunctionSelector::signExtendWide(Value value) {
  Words all = getWordsOf(value);
  all.back() = b.signExtend(all.back(), getWords(value.getType()).back().bits);
  return all;
}

/// First by whole words, and then by bits. A shift by 64 gives zero, so no
/// count needs a branch.
FunctionSelector::Words FunctionSelector::shiftWide(Operation *op) {
  bool isSigned = isa<LLVM::AShrOp>(op);
  bool isLeft = isa<LLVM::ShlOp>(op);
  Words a = isSigned ? signExtendWide(op->getOperand(0))
                     : getWordsOf(op->getOperand(0));
  Value fill = isSigned ? b.emit<SrOp>(a.back(), 63) : b.constant(0);
  // Bits now move toward the front.
  if (isLeft)
    std::reverse(a.begin(), a.end());
  auto at = [&](size_t index) { return index < a.size() ? a[index] : fill; };

  Value count = get(op->getOperand(1));
  std::optional<uint64_t> known = b.getConstant(count);
  for (size_t step = 1; step < a.size(); step *= 2) {
    Test moves = b.isNonZero(b.bitAnd(count, b.constant(64 * step)));
    for (size_t i = 0; i < a.size(); ++i)
      a[i] = !known               ? b.select(moves, at(i + step), a[i])
             : *known & 64 * step ? at(i + step)
                                  : a[i];
  }

  Value bits = b.bitAnd(count, b.constant(63));
  Value rest = b.subtract(b.constant(64), bits);
  auto shift = [&](Value word, Value by, bool toLeft) {
    if (b.getConstant(word) == 0)
      return word;
    return toLeft ? b.emit<SluOp>(word, by) : b.emit<SruOp>(word, by);
  };
  for (size_t i = 0; i < a.size() && b.getConstant(bits) != 0; ++i) {
    Value kept = shift(a[i], bits, isLeft);
    a[i] = isSigned && i + 1 == a.size()
               ? b.emit<SrOp>(a[i], bits)
               : b.add(kept, shift(at(i + 1), rest, !isLeft));
  }
  if (isLeft)
    std::reverse(a.begin(), a.end());
  return a;
}

FunctionSelector::Words FunctionSelector::addWide(ArrayRef<Value> x,
                                                  ArrayRef<Value> y,
                                                  bool subtracts) {
  // Returns a word of the result, and what it carries or borrows.
  auto step = [&](Value a, Value z) -> std::pair<Value, Value> {
    if (b.getConstant(z) == 0)
      return {a, z};
    if (b.getConstant(a) == 0 && !subtracts)
      return {z, a};
    Value result = subtracts ? b.subtract(a, z) : b.add(a, z);
    return {result,
            b.toBool(b.compare(Predicate::ult, subtracts ? a : result, z))};
  };
  Words result;
  Value carry = b.constant(0);
  for (auto [a, z] : llvm::zip_equal(x, y)) {
    auto [plain, first] = step(a, z);
    auto [word, second] = step(plain, carry);
    result.push_back(word);
    carry = b.add(first, second);
  }
  return result;
}

FunctionSelector::Words FunctionSelector::multiplyWide(ArrayRef<Value> x,
                                                       ArrayRef<Value> y) {
  size_t count = x.size();
  Words total(count, b.constant(0));
  for (size_t i = 0; i < count; ++i) {
    Words lows(count, b.constant(0)), highs = lows;
    for (size_t j = 0; i + j < count; ++j) {
      if (b.getConstant(x[i]) == 0 || b.getConstant(y[j]) == 0)
        continue;
      if (i + j + 1 == count)
        lows.back() = b.multiply(x[i], y[j]);
      else
        std::tie(lows[i + j], highs[i + j + 1]) = b.multiplyWide(x[i], y[j]);
    }
    total = addWide(addWide(total, lows, false), highs, false);
  }
  return total;
}

static Predicate toUnsigned(Predicate predicate) {
  switch (predicate) {
  case Predicate::slt:
    return Predicate::ult;
  case Predicate::sle:
    return Predicate::ule;
  case Predicate::sgt:
    return Predicate::ugt;
  case Predicate::sge:
    return Predicate::uge;
  default:
    return predicate;
  }
}

/// The highest word that differs decides.
Value FunctionSelector::compareWide(LLVM::ICmpOp op) {
  Predicate predicate = op.getPredicate();
  bool isSigned = predicate != toUnsigned(predicate);
  Words x = isSigned ? signExtendWide(op.getLhs()) : getWordsOf(op.getLhs());
  Words y = isSigned ? signExtendWide(op.getRhs()) : getWordsOf(op.getRhs());
  Value result;
  for (size_t i = 0; i < x.size(); ++i) {
    Value own = b.toBool(b.compare(
        i + 1 == x.size() ? predicate : toUnsigned(predicate), x[i], y[i]));
    result = i == 0
                 ? own
                 : b.select(b.compare(Predicate::eq, x[i], y[i]), result, own);
  }
  return result;
}

FunctionSelector::Words FunctionSelector::selectWide(Operation *op) {
  if (op->getNumOperands() == 0 || op->getNumResults() != 1)
    return {};
  Words x = getWordsOf(op->getOperands().front());
  Words y = getWordsOf(op->getOperands().back());
  SmallVector<Word, 1> layout = getWords(op->getResult(0).getType());
  auto eachWord = [&](auto combine) {
    for (auto [a, z] : llvm::zip_equal(x, y))
      a = combine(a, z);
    return x;
  };

  Words result =
      llvm::TypeSwitch<Operation *, Words>(op)
          .Case<LLVM::AddOp, LLVM::SubOp>(
              [&](Operation *) { return addWide(x, y, isa<LLVM::SubOp>(op)); })
          .Case([&](LLVM::MulOp) { return multiplyWide(x, y); })
          .Case([&](LLVM::AndOp) {
            return eachWord([&](Value a, Value z) { return b.bitAnd(a, z); });
          })
          .Case([&](LLVM::OrOp) {
            return eachWord([&](Value a, Value z) {
              return b.emitCommutative<OrOp>(a, z);
            });
          })
          .Case([&](LLVM::XOrOp) {
            return eachWord([&](Value a, Value z) {
              return b.emitCommutative<XorOp>(a, z);
            });
          })
          .Case<LLVM::ShlOp, LLVM::LShrOp, LLVM::AShrOp>(
              [&](Operation *) { return shiftWide(op); })
          .Case([&](LLVM::ICmpOp icmp) { return Words{compareWide(icmp)}; })
          .Case<LLVM::ZExtOp, LLVM::TruncOp, LLVM::PtrToIntOp,
                LLVM::IntToPtrOp>([&](Operation *) {
            x.resize(layout.size(), b.constant(0));
            return x;
          })
          .Case([&](LLVM::SExtOp ext) {
            Words all = signExtendWide(ext.getArg());
            all.resize(layout.size(), b.emit<SrOp>(all.back(), 63));
            return all;
          })
          .Default(Words());
  if (!result.empty())
    result.back() = b.truncate(result.back(), layout.back().bits);
  return result;
}
