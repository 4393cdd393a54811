//===- ControlFlow.cpp - The ops of scf and cf ----------------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/StringExtras.h"

using namespace prev::smith::ir;
using llvm::APInt;

static std::string listArrow(const Types &types) {
  return types.empty() ? "" : " -> (" + listTypes(types) + ")";
}

static std::string listBindings(const Values &names, const Values &values) {
  std::vector<std::string> bindings;
  for (auto [name, value] : llvm::zip_equal(names, values))
    bindings.push_back(name.name + " = " + value.name);
  return llvm::join(bindings, ", ");
}

static std::string listParameters(const Values &values) {
  std::vector<std::string> parameters;
  for (const Value &value : values)
    parameters.push_back(value.name + ": " + value.type.spell());
  return "(" + llvm::join(parameters, ", ") + ")";
}

/// Fills a region of one block. Some have no effects, and so may be moved.
void IRMaker::makeYielding(const Types &types, const Values &arguments) {
  bool hasEffects = licence.hasEffects && (types.empty() || random.chance(65));
  inScope({hasEffects, /*hasBranches=*/false, licence.hasSlots}, [&] {
    offer(arguments);
    makeStatements(random.pick({0, 0, 1, 1, 2, 4}));
    emit("scf.yield {0}", listTyped(pickValues(types)));
  });
}

//===----------------------------------------------------------------------===//
// Choices
//===----------------------------------------------------------------------===//

void IRMaker::makeIf() {
  Value condition = pickValue(kBool);
  Types types = pickTypes(3);
  Values results = makeNames(types);
  emit("{0}scf.if {1}{2} {{", listResults(results), condition.name,
       listArrow(types));
  makeYielding(types);
  if (!types.empty() || random.chance(40)) {
    emit("} else {{");
    makeYielding(types);
  }
  emit("}");
  offer(results);
}

/// Returns the labels, and a key that often is one of them or misses by a bit.
std::pair<Value, std::vector<APInt>> IRMaker::makeKey(Type type) {
  std::vector<APInt> labels;
  for (int64_t count = random.between(1, 4); count > 0; --count) {
    // No switch can read a label of more than 64 bits.
    APInt label = pickBits(std::min(type.width, 64U)).sext(type.width);
    if (!llvm::is_contained(labels, label))
      labels.push_back(label);
  }
  APInt key = random.pick(labels);
  if (random.chance(35))
    key.flipBit(random.between(0, type.width - 1));
  return {random.chance(25)   ? pickValue(type)
          : random.chance(80) ? hide(type, key)
                              : makeConstant(type, key),
          labels};
}

void IRMaker::makeSwitch() {
  auto [key, labels] = makeKey(kIndex);
  Types types = pickTypes(2);
  Values results = makeNames(types);
  emit("{0}scf.index_switch {1}{2}", listResults(results), key.name,
       types.empty() ? "" : " -> " + listTypes(types));
  for (const APInt &label : labels) {
    emit("case {0} {{", label.getSExtValue());
    makeYielding(types);
    emit("}");
  }
  emit("default {{");
  makeYielding(types);
  emit("}");
  offer(results);
}

//===----------------------------------------------------------------------===//
// Loops
//===----------------------------------------------------------------------===//

/// A few steps, of any size, that lie anywhere in the type's range. Only the
/// step after the last must still fit.
std::array<Value, 3> IRMaker::makeBounds(Type type, bool isUnsigned) {
  unsigned width = type.width;
  uint64_t count = random.habit("empty loops", 20) ? 0 : random.between(1, 4);
  uint64_t range = llvm::maxUIntN(width);
  uint64_t largest = std::min(range / std::max<uint64_t>(count, 1),
                              isUnsigned ? range : range / 2);
  bool isSmall = random.chance(50);
  uint64_t step = 1 + random.getBits() %
                          (isSmall ? std::min<uint64_t>(largest, 2) : largest);
  uint64_t room = range - count * step;
  // These count from the least value of the type.
  uint64_t zero = isUnsigned ? 0 : range / 2 + 1;
  uint64_t lower = random.pick<uint64_t>({0, room, std::min(zero, room),
                                          std::min(zero, room),
                                          room ? random.getBits() % room : 0});
  uint64_t upper = count == 0 ? (lower ? random.getBits() % lower : 0)
                              : lower + count * step - random.getBits() % step;
  bool isKnown = random.chance(40);
  auto make = [&](uint64_t bits) {
    APInt value = APInt(64, bits).trunc(width);
    return isKnown ? makeConstant(type, value) : perhapsHide(type, value);
  };
  return {make(lower - zero), make(upper - zero), make(step)};
}

void IRMaker::makeFor() {
  Type type = pickType();
  if (type.width < 4 || type.width > 64)
    type = kIndex;
  bool isUnsigned = random.chance(25);
  auto [lower, upper, step] = makeBounds(type, isUnsigned);
  Types types = pickTypes(3);
  Values initial = pickValues(types);
  Values carried = makeNames(types);
  Values results = makeNames(types);
  Value counter = makeName(type);
  emit("{0}scf.for {1}{2} = {3} to {4} step {5}{6}{7} : {8} {{",
       listResults(results), isUnsigned ? "unsigned " : "", counter.name,
       lower.name, upper.name, step.name,
       types.empty() ? ""
                     : " iter_args(" + listBindings(carried, initial) + ")",
       listArrow(types), type.spell());
  carried.push_back(counter);
  makeYielding(types, carried);
  emit("}");
  offer(results);
}

/// Its iterations have no order, so they have no effects, and only add up.
void IRMaker::makeParallel() {
  Values counters, lowers, uppers, steps;
  for (int64_t count = random.between(1, 2); count > 0; --count) {
    auto [lower, upper, step] = makeBounds(kIndex, /*isUnsigned=*/false);
    counters.push_back(makeName(kIndex));
    lowers.push_back(lower);
    uppers.push_back(upper);
    steps.push_back(step);
  }
  Type type = pickType();
  Value initial = pickValue(type);
  Value result = makeName(type);
  emit("{0} = scf.parallel ({1}) = ({2}) to ({3}) step ({4}) init ({5}) -> {6} "
       "{{",
       result.name, listNames(counters), listNames(lowers), listNames(uppers),
       listNames(steps), initial.name, type.spell());
  inScope({false, false, false}, [&] {
    offer(counters);
    makeStatements(random.between(1, 2));
    emit("scf.reduce({0}) {{", listTyped({pickValue(type)}));
    Values terms = makeNames({type, type});
    emit("^bb0{0}:", listParameters(terms));
    Value sum = define(type, "{0} = arith.addi {1} : {2}", listNames(terms),
                       type.spell());
    emit("scf.reduce.return {0}", listTyped({sum}));
    emit("}");
  });
  emit("}");
  offer(result);
}

/// The first carried value is fuel, which ends the loop.
void IRMaker::makeWhile() {
  Values initial = {perhapsHide(kWord, APInt(64, random.between(0, 4)))};
  llvm::append_range(initial, pickValues(pickTypes(3)));
  Values carried = makeNames(getTypes(initial));
  // The types that are handed on are known only after the first region.
  size_t head = lines.size();
  lines.emplace_back();
  Licence inner = {licence.hasEffects, false, false};
  Values handed = {carried.front()};
  inScope(inner, [&] {
    offer(carried);
    makeStatements(random.between(0, 1));
    Value zero = makeConstant(kWord, APInt(64, 0));
    Value goesOn = offer(define(kBool, "{0} = arith.cmpi sgt, {1}, {2} : i64",
                                carried.front().name, zero.name));
    makeStatements(random.between(0, 2));
    for (int64_t count = random.between(0, 4); count > 0; --count)
      handed.push_back(pickRecent());
    emit("scf.condition({0}) {1}", goesOn.name, listTyped(handed));
  });
  Values results = makeNames(getTypes(handed));
  lines[head] = {
      llvm::formatv("{0}scf.while ({1}) : ({2}) -> ({3}) {{",
                    listResults(results), listBindings(carried, initial),
                    listTypes(getTypes(initial)), listTypes(getTypes(handed)))};
  emit("} do {{");
  inScope(inner, [&] {
    Values arguments = makeNames(getTypes(handed));
    emit("^bb0{0}:", listParameters(arguments));
    offer(arguments);
    makeStatements(random.between(0, 3));
    Values next = pickValues(getTypes(initial));
    Value one = makeConstant(kWord, APInt(64, 1));
    next.front() = define(kWord, "{0} = arith.subi {1}, {2} : i64",
                          arguments.front().name, one.name);
    emit("scf.yield {0}", listTyped(next));
  });
  emit("}");
  offer(results);
}

//===----------------------------------------------------------------------===//
// Branches
//===----------------------------------------------------------------------===//

void IRMaker::makeExecuteRegion() {
  Types types = pickTypes(2);
  Values results = makeNames(types);
  emit("{0}scf.execute_region{1} {{", listResults(results), listArrow(types));
  inScope({licence.hasEffects, true, false}, [&] {
    if (random.chance(70))
      makeBlocks();
    makeStatements(1);
    emit("scf.yield {0}", listTyped(pickValues(types)));
  });
  emit("}");
  offer(results);
}

/// Any graph of a few blocks, which need not be reducible. Each takes fuel as
/// its first argument, and an edge goes back only while there is some.
void IRMaker::makeBlocks() {
  std::vector<Values> blocks(random.between(2, 6));
  for (Values &arguments : blocks) {
    arguments = makeNames(pickTypes(2));
    arguments.insert(arguments.begin(), makeName(kWord));
  }
  unsigned firstLabel = std::exchange(nameCount, nameCount + blocks.size());
  auto makeEdge = [&](size_t least, size_t most, const Value &fuel) {
    size_t target = random.between(least, most);
    Values operands = pickValues(getTypes(blocks[target]));
    operands.front() = fuel;
    return llvm::formatv("^b{0}({1})", firstLabel + target, listTyped(operands))
        .str();
  };
  auto leave = [&](size_t next, const Value &fuel) {
    auto goOn = [&] { return makeEdge(next, blocks.size() - 1, fuel); };
    // The next block is always a successor, so that none is out of reach.
    std::string plain = makeEdge(next, next, fuel);
    random.choose<void>(
        {{"", 2, [&] { emit("cf.br {0}", plain); }},
         {"", 4,
          [&] {
            std::string other = goOn();
            if (random.chance(50))
              std::swap(plain, other);
            emit("cf.cond_br {0}, {1}, {2}", pickValue(kBool).name, plain,
                 other);
          }},
         {"", 2,
          [&] {
            Type type = pickType();
            auto [key, labels] = makeKey(type.isIndex ? kWord : type);
            for (const APInt &label : labels)
              plain +=
                  ", " + std::to_string(label.getSExtValue()) + ": " + goOn();
            emit("cf.switch {0}, [default: {1}]", listTyped({key}), plain);
          }},
         {"cycles", next > 0 ? 2 : 0, [&] {
            Value one = makeConstant(kWord, APInt(64, 1));
            Value test = define(kBool, "{0} = arith.cmpi sge, {1}, {2} : i64",
                                fuel.name, one.name);
            Value rest = define(kWord, "{0} = arith.subi {1}, {2} : i64",
                                fuel.name, one.name);
            emit("cf.cond_br {0}, {1}, {2}", test.name,
                 makeEdge(0, next - 1, rest), plain);
          }}});
  };

  leave(0, perhapsHide(kWord, APInt(64, random.between(0, 3))));
  for (auto [index, arguments] : llvm::enumerate(blocks)) {
    emit("^b{0}{1}:", firstLabel + index, listParameters(arguments));
    if (index + 1 == blocks.size())
      return offer(arguments);
    inScope({licence.hasEffects, false, false},
            [&, next = index + 1, &own = arguments] {
              offer(own);
              makeStatements(random.between(0, 2));
              leave(next, own.front());
            });
  }
}
