//===- Arithmetic.cpp - The ops of arith and index ------------------------===//

#include "Tools/Smith/IR/IRMaker.h"

using namespace prev::smith::ir;
using llvm::APInt;
using llvm::formatv;
using llvm::StringRef;

namespace {
/// An op that both dialects have.
struct Twins {
  StringRef arith, index;
};
} // namespace

/// Returns the text of a binary op of either dialect, without its result.
static std::string spell(StringRef op, const Value &left, StringRef right,
                         StringRef flags = "") {
  if (op.starts_with("index."))
    return formatv("{0} {1}, {2}", op, left.name, right);
  return formatv("{0} {1}, {2}{3} : {4}", op, left.name, right, flags,
                 left.type.spell());
}

static std::string pickTwin(Twins twins, Type type,
                            prev::smith::Random &random) {
  return type.isIndex && random.habit("index ops", 60)
             ? "index." + twins.index.str()
             : "arith." + twins.arith.str();
}

std::string IRMaker::pickFlags(bool canWrap) {
  if (!random.habit("flags", 40))
    return "";
  if (!canWrap)
    return " exact";
  return random.favour<const char *>("flags",
                                     {" overflow<nsw>", " overflow<nsw>",
                                      " overflow<nuw>", " overflow<nsw, nuw>"});
}

/// Only a bold conversion may promise that it loses nothing.
Value IRMaker::convert(const Value &value, Type type, bool isBold) {
  if (value.type == type)
    return value;
  StringRef op = "arith.trunci";
  if (type.isIndex || value.type.isIndex)
    op = random.favour<StringRef>(
        "casts", {"arith.index_cast", "arith.index_cast", "arith.index_castui",
                  "index.casts", "index.castu"});
  else if (type.width > value.type.width)
    op = random.pick({"arith.extsi", "arith.extui"});
  std::string flags = isBold && op == "arith.trunci" ? pickFlags(true) : "";
  Value result = makeName(type);
  auto write = [&](StringRef promise) -> std::string {
    return formatv("{0} = {1} {2}{3} : {4} to {5}", result.name, op, value.name,
                   promise, value.type.spell(), type.spell());
  };
  lines.push_back({write(flags), {write("")}});
  return result;
}

void IRMaker::makeCasts() {
  Value value = pickRecent();
  Type first = value.type;
  for (int64_t count = random.between(1, 3); count > 0; --count) {
    Type type = random.choose<Type>(
        {{"", 2, [&] { return pickType(); }},
         {"round trips", count == 1 ? 3 : 0, [&] { return first; }},
         {"halving", value.type.width > 1 ? 3 : 0,
          [&] { return Type{value.type.width / 2}; }},
         {"doubling", value.type.width <= 64 ? 2 : 0,
          [&] { return Type{value.type.width * 2}; }}});
    value = convert(value, type, /*isBold=*/true);
  }
  offer(value);
}

Value IRMaker::makeBinary(StringRef op, const Value &left) {
  Value right = random.habit("constant operands", 50)
                    ? makeConstant(left.type, pickBits(left.type.width))
                    : pickValue(left.type);
  bool canWrap = op == "arith.addi" || op == "arith.subi" || op == "arith.muli";
  std::string flags = canWrap ? pickFlags(true) : "";
  auto [a, b] =
      random.chance(80) ? std::pair(left, right) : std::pair(right, left);
  Value result = makeName(left.type);
  lines.push_back({result.name + " = " + spell(op, a, b.name, flags),
                   {result.name + " = " + spell(op, a, b.name)}});
  return result;
}

constexpr Twins kPlainOps[] = {
    {"addi", "add"},   {"subi", "sub"},  {"muli", "mul"},   {"andi", "and"},
    {"ori", "or"},     {"xori", "xor"},  {"minsi", "mins"}, {"minui", "minu"},
    {"maxsi", "maxs"}, {"maxui", "maxu"}};

void IRMaker::makeArithmetic() {
  Value left = pickRecent();
  size_t count = random.pick({3, 10});
  Twins twins =
      random.favour("ops", llvm::ArrayRef(kPlainOps).take_front(count));
  offer(makeBinary(pickTwin(twins, left.type, random), left));
}

/// Ops of one family in a row, which a pattern would merge.
void IRMaker::makeChain() {
  Value value = pickRecent();
  size_t first = random.favour<size_t>("chains", {0, 0, 1, 2, 2, 3, 4, 5});
  for (int64_t count = random.between(2, 3); count > 0; --count) {
    Twins twins = kPlainOps[first < 2 ? random.between(0, 1) : first];
    value = makeBinary(pickTwin(twins, value.type, random), value);
  }
  offer(value);
}

void IRMaker::makeShift() {
  Value left = pickRecent();
  Type type = left.type;
  std::string op =
      pickTwin(random.pick<Twins>(
                   {{"shli", "shl"}, {"shrsi", "shrs"}, {"shrui", "shru"}}),
               type, random);
  APInt safe(type.width, random.chance(30) ? type.width / 2
                                           : random.between(0, type.width - 1));
  Value count = random.chance(75) ? perhapsHide(type, safe) : pickValue(type);
  Value result = offer(makeName(type));
  std::string other = makeName(type).name;
  lines.push_back(
      {result.name + " = " +
           spell(op, left, count.name, pickFlags(op == "arith.shli")),
       {formatv("{0} = arith.constant {1} : {2}", other, safe.getZExtValue(),
                type.spell()),
        result.name + " = " + spell(op, left, other)}});
}

void IRMaker::makeDivision() {
  Value left = pickRecent();
  // An `i1` has only 0 and -1.
  if (left.type.width < 3)
    left = convert(left, kWord);
  Type type = left.type;
  std::string op =
      pickTwin(random.favour<Twins>("divisions", {{"divsi", "divs"},
                                                  {"divui", "divu"},
                                                  {"remsi", "rems"},
                                                  {"remui", "remu"},
                                                  {"ceildivsi", "ceildivs"},
                                                  {"ceildivui", "ceildivu"},
                                                  {"floordivsi", "floordivs"}}),
               type, random);
  Value right = pickValue(type);
  bool isGuarded = random.chance(30);
  Value result = offer(makeName(type));
  if (isGuarded) {
    Value zero = makeConstant(type, APInt::getZero(type.width));
    Value test = define(kBool, "{0} = arith.cmpi ne, {1}, {2} : {3}",
                        right.name, zero.name, type.spell());
    emit("{0} = scf.if {1} -> {2} {{", result.name, test.name, type.spell());
    result = makeName(type);
  }
  std::string flags =
      StringRef(op).starts_with("arith.div") ? pickFlags(false) : "";
  std::string other = makeName(type).name;
  lines.push_back(
      {result.name + " = " + spell(op, left, right.name, flags),
       {formatv("{0} = arith.constant 3 : {1}", other, type.spell()),
        result.name + " = " + spell(op, left, other)}});
  if (!isGuarded)
    return;
  emit("scf.yield {0}", listTyped({result}));
  emit("} else {{");
  emit("scf.yield {0}", listTyped({left}));
  emit("}");
}

void IRMaker::makeComparison() {
  Value left = pickRecent();
  if (random.habit("compared results", 40))
    left = makeBinary(
        pickTwin(kPlainOps[random.between(0, 2)], left.type, random), left);
  Value right = random.habit("comparing with zero", 35)
                    ? makeConstant(left.type, APInt::getZero(left.type.width))
                    : pickValue(left.type);
  if (random.chance(20))
    std::swap(left, right);
  StringRef predicate = random.pick(
      {"eq", "ne", "slt", "sle", "sgt", "sge", "ult", "ule", "ugt", "uge"});
  offer(left.type.isIndex && random.habit("index ops", 60)
            ? define(kBool, "{0} = index.cmp {1}({2}, {3})", predicate,
                     left.name, right.name)
            : define(kBool, "{0} = arith.cmpi {1}, {2}, {3} : {4}", predicate,
                     left.name, right.name, left.type.spell()));
}

void IRMaker::makeSelect() {
  Type type = pickType();
  Values operands = pickValues({kBool, type, type});
  offer(define(type, "{0} = arith.select {1} : {2}", listNames(operands),
               type.spell()));
}

void IRMaker::makeExtended() {
  Value left = pickRecent();
  if (left.type.isIndex || left.type.width > 64)
    left = convert(left, kWord);
  Value right = pickValue(left.type);
  StringRef op = random.pick({"addui", "mulsi", "mului"});
  Values results = makeNames({left.type, op == "addui" ? kBool : left.type});
  emit("{0}arith.{1}_extended {2}, {3} : {4}{5}", listResults(results), op,
       left.name, right.name, left.type.spell(), op == "addui" ? ", i1" : "");
  offer(results);
}
