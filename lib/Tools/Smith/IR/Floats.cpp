//===- Floats.cpp - The floats of arith, and math--------------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/APFloat.h"
#include "llvm/ADT/StringExtras.h"

using namespace prev::smith::ir;
using llvm::APFloat;
using llvm::APInt;
using llvm::StringRef;

Type IRMaker::pickFloatType() {
  return {random.favour<unsigned>("floats", {32U, 64U}), /*isIndex=*/false,
          /*isFloat=*/true};
}

Value IRMaker::makeFloat(Type type) {
  const llvm::fltSemantics &format =
      type.width == 32 ? APFloat::IEEEsingle() : APFloat::IEEEdouble();
  auto divide = [&](int64_t numerator, int64_t denominator) {
    return (APFloat(format, numerator) / APFloat(format, denominator))
        .bitcastToAPInt();
  };
  APInt bits = random.choose<APInt>(
      {{"", 4, [&] { return divide(random.between(0, 99), 4); }},
       {"fractions", 3, [&] { return divide(random.between(1, 1000), 7); }},
       {"bits", 2, [&] { return pickBits(type.width); }},
       {"edges", 2, [&] {
          return random
              .pick<APFloat>({APFloat::getZero(format), APFloat::getInf(format),
                              APFloat::getQNaN(format),
                              APFloat::getLargest(format),
                              APFloat::getSmallest(format),
                              APFloat::getSmallestNormalized(format)})
              .bitcastToAPInt();
        }}});
  if (random.chance(30))
    bits.flipBit(type.width - 1);
  if (random.chance(40))
    return define(type, "{0} = arith.constant 0x{1} : {2}",
                  llvm::toString(bits, 16, /*Signed=*/false), type.spell());
  return define(type, "{0} = arith.bitcast {1} : i{2} to {3}",
                hide({type.width}, bits).name, type.width, type.spell());
}

Value IRMaker::pickFloat(Type type) {
  if (random.chance(25)) {
    Value integer = pickRecent();
    if (integer.type.isIndex)
      integer = convert(integer, kWord);
    return define(type, "{0} = arith.{1} {2} : {3} to {4}",
                  random.pick({"sitofp", "uitofp"}), integer.name,
                  integer.type.spell(), type.spell());
  }
  if (floats.empty() || random.chance(40))
    return floats.emplace_back(makeFloat(type));
  Value known = random.pick(floats);
  if (known.type == type)
    return known;
  return define(type, "{0} = arith.{1} {2} : {3} to {4}",
                type.width == 64 ? "extf" : "truncf", known.name,
                known.type.spell(), type.spell());
}

/// Only these give the same bits with every C library.
Value IRMaker::computeMath(const Value &left) {
  std::string type = left.type.spell();
  StringRef op = random.pick({"absf", "ceil", "floor", "round", "roundeven",
                              "rsqrt", "sqrt", "trunc", "fma", "isfinite",
                              "isinf", "isnan", "isnormal"});
  if (op.starts_with("is"))
    offer(define(kBool, "{0} = math.{1} {2} : {3}", op, left.name, type));
  Values operands = {left};
  while (op == "fma" && operands.size() < 3)
    operands.push_back(pickFloat(left.type));
  return op.starts_with("is") ? left
                              : define(left.type, "{0} = math.{1} {2} : {3}",
                                       op, listNames(operands), type);
}

void IRMaker::makeIntegerMath() {
  Value first = pickRecent();
  if (first.type.isIndex || first.type.width < 4)
    first = convert(first, {32});
  StringRef op = random.pick({"absi", "ctlz", "ctpop", "cttz", "ipowi"});
  Values operands = {first};
  if (op == "ipowi")
    operands.push_back(
        perhapsHide(first.type, APInt(first.type.width, random.between(0, 7))));
  offer(define(first.type, "{0} = math.{1} {2} : {3}", op, listNames(operands),
               first.type.spell()));
}

Value IRMaker::computeFloat(const Value &left) {
  std::string type = left.type.spell();
  if (random.chance(8 * random.getTaste("math")))
    return computeMath(left);
  if (random.chance(15))
    return random.chance(30)
               ? define(left.type, "{0} = arith.negf {1} : {2}", left.name,
                        type)
               : define(left.type, "{0} = llvm.intr.{1}({2}) : ({3}) -> {3}",
                        random.pick({"sqrt", "fabs", "floor", "ceil", "trunc",
                                     "roundeven"}),
                        left.name, type);
  Value right = pickFloat(left.type);
  StringRef op = random.favour<StringRef>(
      "float ops", {"addf", "addf", "subf", "mulf", "mulf", "divf", "remf",
                    "minimumf", "maximumf", "cmpf"});
  if (op != "cmpf")
    return define(left.type, "{0} = arith.{1} {2}, {3} : {4}", op, left.name,
                  right.name, type);
  Value test = offer(
      define(kBool, "{0} = arith.cmpf {1}, {2}, {3} : {4}",
             random.pick({"oeq", "ogt", "oge", "olt", "ole", "one", "ord",
                          "ueq", "ugt", "uge", "ult", "ule", "une", "uno"}),
             left.name, right.name, type));
  return define(left.type, "{0} = arith.select {1}, {2}, {3} : {4}", test.name,
                left.name, right.name, type);
}

/// A float goes round a loop.
Value IRMaker::repeatFloat(const Value &first) {
  Values bounds = {makeIndex(0), perhapsHide(kIndex, APInt(64, 5)),
                   makeIndex(1)};
  Values names = makeNames({first.type, kIndex, first.type});
  emit("{0} = scf.for {1} = {2} to {3} step {4} iter_args({5} = {6}) -> {7} {{",
       names[0].name, names[1].name, bounds[0].name, bounds[1].name,
       bounds[2].name, names[2].name, first.name, first.type.spell());
  inScope(licence,
          [&] { emit("scf.yield {0}", listTyped({computeFloat(names[2])})); });
  emit("}");
  return names[0];
}

/// Machines differ in which NaN they give, so each counts as one number.
Value IRMaker::getBits(const Value &number) {
  Type type = {number.type.width};
  Value isNaN = define(kBool, "{0} = arith.cmpf uno, {1}, {1} : {2}",
                       number.name, number.type.spell());
  Value bits = define(type, "{0} = arith.bitcast {1} : {2} to {3}", number.name,
                      number.type.spell(), type.spell());
  return define(type, "{0} = arith.select {1}, {2}, {3} : {4}", isNaN.name,
                makeConstant(type, APInt(type.width, 77)).name, bits.name,
                type.spell());
}

void IRMaker::makeFloats() {
  Value number = pickFloat(pickFloatType());
  for (int64_t count = random.between(1, 3); count > 0; --count)
    number = random.chance(15) ? repeatFloat(number) : computeFloat(number);
  floats.push_back(number);
  if (random.chance(65)) {
    offer(getBits(number));
    return;
  }
  Value integer = offer(makeName({pickType().width}));
  lines.push_back(
      {llvm::formatv("{0} = arith.{1} {2} : {3} to {4}", integer.name,
                     random.pick({"fptosi", "fptoui"}), number.name,
                     number.type.spell(), integer.type.spell()),
       {integer.name + " = arith.constant 0 : " + integer.type.spell()}});
}
