//===- Nests.cpp - Loop nests, in affine and in scf -----------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/StringExtras.h"

using namespace prev::smith;
using namespace prev::smith::ir;
using llvm::APInt;
using llvm::formatv;

/// A counter is below 8 and an offset below 4, so a subscript is in bounds.
constexpr int64_t kSize = 12;
constexpr char kArray[] = "memref<12x12xi64>";

class IRMaker::NestMaker {
public:
  explicit NestMaker(IRMaker &maker)
      : maker(maker), random(maker.random), isAffine(random.chance(55)) {}

  void makeBody();

private:
  std::string pickCounter() { return random.pick(counters); }
  std::string makeSubscript();
  std::string makeElement();
  Value makeValue();
  void makeStore();
  void makeSum();
  std::string makeBounds();
  void makeNest(int64_t depth);

  IRMaker &maker;
  Random &random;
  /// Otherwise the loops are of scf, for a pass to raise.
  bool isAffine;
  std::vector<std::string> arrays, counters;
};

std::string IRMaker::NestMaker::makeSubscript() {
  std::string i = pickCounter(), j = pickCounter();
  int64_t offset = random.pick({0, 0, 1, 2, 3});
  if (!isAffine) {
    bool isReversed = random.chance(15);
    return maker
        .define(kIndex, "{0} = arith.{1} {2}, {3} : index",
                isReversed ? "subi" : "addi",
                maker.makeIndex(offset + (isReversed ? 7 : 0)).name, i)
        .name;
  }
  auto apply = [&](const char *format) {
    return maker.define(kIndex, format, i, j, offset).name;
  };
  return random.choose<std::string>(
      {{"", 12, [&] { return formatv("{0} + {1}", i, offset); }},
       {"", 2, [&] { return formatv("{1} - {0}", i, offset + 7); }},
       {"quotients", 1,
        [&] { return formatv("({0} * 5 - {1} * 3) mod 12", i, j); }},
       {"quotients", 1,
        [&] { return formatv("({0} - {1}) floordiv 3 + 3", i, j); }},
       {"quotients", 1,
        [&] { return formatv("(({0} + {1}) mod 4) floordiv 2", i, offset); }},
       {"quotients", 1,
        [&] {
          return formatv("({0} mod symbol(%limit)) ceildiv symbol(%limit)", i);
        }},
       {"quotients", 1, [&] {
          return apply("{0} = affine.apply affine_map<(i, j) -> ((i - j) "
                       "ceildiv 2 + 4 + {3})>({1}, {2})");
        }}});
}

std::string IRMaker::NestMaker::makeElement() {
  std::string parts[] = {random.pick(arrays), makeSubscript(), makeSubscript()};
  return formatv("{0}[{1}, {2}] : {3}", parts[0], parts[1], parts[2], kArray);
}

Value IRMaker::NestMaker::makeValue() {
  auto load = [&] {
    return maker.define(kWord, "{0} = {1}.load {2}",
                        isAffine ? "affine" : "memref", makeElement());
  };
  auto compute = [&](const char *format) {
    std::string i = pickCounter();
    return maker.convert(maker.define(kIndex, format, i, pickCounter()), kWord);
  };
  Values operands = {
      load(),
      random.choose<Value>(
          {{"", 8, load},
           {"", 3,
            [&] {
              return maker.makeConstant(kWord, APInt(64, random.between(1, 9)));
            }},
           {"counters", 1,
            [&] {
              return compute("{0} = affine.min affine_map<(i, j) -> (i, j - "
                             "3)>({1}, {2})");
            }},
           {"counters", 1,
            [&] {
              return compute(
                  "{0} = affine.linearize_index [{1}, {2}] by (8, 8) : index");
            }},
           {"counters", 1, [&] {
              return compute("{0}, {0}x = affine.delinearize_index {1} into "
                             "(3) : index, index");
            }}})};
  return maker.define(kWord, "{0} = arith.{1} {2} : i64",
                      random.pick({"addi", "addi", "subi", "xori", "muli"}),
                      listNames(operands));
}

void IRMaker::NestMaker::makeStore() {
  bool isGuarded = isAffine && random.chance(15);
  if (std::string i = pickCounter(); isGuarded)
    maker.emit("affine.if affine_set<(i, j)[n] : ({0})>({1})[%n] {{",
               random.pick({"i - j >= 0", "i + j - n == 0",
                            "n - 2 * i >= 0, j - 1 >= 0"}),
               i + ", " + counters.front());
  Value value = makeValue();
  maker.emit("{0}.store {1}, {2}", isAffine ? "affine" : "memref", value.name,
             makeElement());
  if (isGuarded)
    maker.emit("}");
}

std::string IRMaker::NestMaker::makeBounds() {
  std::string outer = counters.empty() ? "%n" : pickCounter();
  int64_t numbers[] = {random.between(0, 2), random.pick({8, 8, 7, 5}),
                       random.pick({1, 1, 1, 2, 3})};
  int64_t shape = random.between(0, 7);
  if (!isAffine) {
    Values fixed = {maker.makeIndex(numbers[0]), maker.makeIndex(numbers[1]),
                    maker.makeIndex(numbers[2])};
    return formatv("{0} to {1} step {2}", shape == 0 ? outer : fixed[0].name,
                   shape == 1  ? outer
                   : shape < 4 ? "%n"
                               : fixed[1].name,
                   fixed[2].name);
  }
  std::string lower =
      shape == 0
          ? formatv("max affine_map<(i) -> (i - 2, 0)>({0})", outer).str()
          : std::to_string(numbers[0]);
  std::string upper =
      shape == 1
          ? formatv("min affine_map<(i)[n] -> (i + 3, n)>({0})[%n]", outer)
                .str()
      : shape < 4 ? "%n"
                  : std::to_string(numbers[1]);
  return formatv("{0} to {1} step {2}", lower, upper, numbers[2]);
}

void IRMaker::NestMaker::makeSum() {
  const char *dialect = isAffine ? "affine" : "scf";
  bool isParallel = isAffine && random.chance(30);
  Values names = maker.makeNames({kWord, kIndex, kWord});
  if (isParallel) {
    maker.emit("{0} = affine.parallel ({1}) = (0) to (symbol(%n)) reduce "
               "(\"{2}\") -> i64 {{",
               names[0].name, names[1].name,
               random.pick({"addi", "andi", "muli", "ori"}));
  } else {
    Value start = makeValue();
    maker.emit("{0} = {1}.for {2} = {3} iter_args({4} = {5}) -> i64 {{",
               names[0].name, dialect, names[1].name, makeBounds(),
               names[2].name, start.name);
  }
  counters.push_back(names[1].name);
  Value next = makeValue();
  counters.pop_back();
  if (!isParallel)
    next = maker.define(kWord, "{0} = arith.addi {1}, {2} : i64", names[2].name,
                        next.name);
  maker.emit("{0}.yield {1} : i64", dialect, next.name);
  maker.emit("}");
  maker.emit("{0}.store {1}, {2}", isAffine ? "affine" : "memref",
             names[0].name, makeElement());
}

void IRMaker::NestMaker::makeNest(int64_t depth) {
  std::string counter = maker.makeName(kIndex).name;
  maker.emit("{0}.for {1} = {2} {{", isAffine ? "affine" : "scf", counter,
             makeBounds());
  counters.push_back(counter);
  if (depth > 1)
    makeNest(depth - 1);
  for (int64_t count = depth > 1 ? random.chance(15) : random.between(1, 2);
       count > 0; --count)
    counters.size() < 3 && random.chance(20) ? makeSum() : makeStore();
  counters.pop_back();
  maker.emit("}");
}

void IRMaker::NestMaker::makeBody() {
  for (int64_t count = random.between(1, 3); count > 0; --count)
    arrays.push_back(
        maker.allocate({"", kWord, {kSize, kSize}}, /*isOnStack=*/true).name);
  for (int64_t count = random.between(1, 3); count > 0; --count)
    makeNest(random.pick({1, 2, 2, 2, 3}));

  Value hash = maker.makeConstant(kWord, APInt(64, 31));
  for (const std::string &array : arrays) {
    Values names = maker.makeNames({kWord, kIndex, kWord});
    maker.emit("{0} = affine.for {1} = 0 to {2} iter_args({3} = {4}) -> i64 {{",
               names[0].name, names[1].name, kSize * kSize, names[2].name,
               hash.name);
    Values parts = {
        maker.define(
            kWord, "{0} = affine.load {1}[{2} floordiv {3}, {2} mod {3}] : {4}",
            array, names[1].name, kSize, kArray),
        maker.makeConstant(kWord, APInt(64, 1'000'003))};
    parts[1] = maker.define(kWord, "{0} = arith.muli {1}, {2} : i64",
                            names[2].name, parts[1].name);
    maker.emit(
        "affine.yield {0} : i64",
        maker.define(kWord, "{0} = arith.addi {1} : i64", listNames(parts))
            .name);
    maker.emit("}");
    hash = names[0];
  }
  maker.emit("return {0} : i64", hash.name);
}

/// The nests have a function of their own, whose parameter is a valid symbol.
void IRMaker::makeNests() {
  std::string name = "@nests" + std::to_string(++nameCount);
  std::vector<Line> outer = std::exchange(lines, {});
  emit("func.func private {0}(%n: index) -> i64 {{", name);
  emit("%inputs = memref.get_global @inputs : memref<{0}xi64>", kMaxInputs);
  emit("%limit = affine.apply affine_map<()[n] -> (n + 1)>()[%n]");
  NestMaker(*this).makeBody();
  emit("}");
  for (const Line &line : std::exchange(lines, std::move(outer)))
    globals.push_back(line.text);
  observe(define(
      kWord, "{0} = func.call {1}({2}) : (index) -> i64", name,
      perhapsHide(kIndex, APInt(64, random.pick({0, 3, 7, 7, 7}))).name));
}
