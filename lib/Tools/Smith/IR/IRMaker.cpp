//===- IRMaker.cpp - Values, scopes and functions -------------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;
using namespace prev::smith::ir;
using llvm::APInt;
using llvm::SaveAndRestore;

constexpr int kMaxNesting = 4;

/// The program reads all its input first, so that any op can have some.
constexpr char kPrologue[] = R"(func.func private @prev.getInt() -> i64
func.func private @prev.putInt(i64)
func.func private @prev.putChar(i8)
func.func private @show(%value: i64) attributes {{no_inline} {{
%end = arith.constant 10 : i8
func.call @prev.putInt(%value) : (i64) -> ()
func.call @prev.putChar(%end) : (i8) -> ()
return
}
memref.global "private" @inputs : memref<{0}xi64> = dense<0>
func.func @main() {{
%inputs = memref.get_global @inputs : memref<{0}xi64>
%first = arith.constant 0 : index
%step = arith.constant 1 : index
%number = func.call @prev.getInt() : () -> i64
%count = arith.index_cast %number : i64 to index
scf.for %i = %first to %count step %step {{
%input = func.call @prev.getInt() : () -> i64
memref.store %input, %inputs[%i] : memref<{0}xi64>
}
func.call @start() : () -> ()
return
})";

std::string ir::listNames(const Values &values) {
  return llvm::join(llvm::map_to_vector(
                        values, [](const Value &value) { return value.name; }),
                    ", ");
}

std::string ir::listTypes(const Types &types) {
  return llvm::join(
      llvm::map_to_vector(types, [](Type type) { return type.spell(); }), ", ");
}

Types ir::getTypes(const Values &values) {
  Types types;
  for (const Value &value : values)
    types.push_back(value.type);
  return types;
}

std::string ir::listTyped(const Values &values) {
  return values.empty()
             ? ""
             : listNames(values) + " : " + listTypes(getTypes(values));
}

std::string ir::listResults(const Values &values) {
  return values.empty() ? "" : listNames(values) + " = ";
}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

Type IRMaker::pickType() {
  Type odd = {static_cast<unsigned>(random.between(2, 63))};
  Type wide = {random.pick({65U, 96U, 128U, 128U, 129U, 200U})};
  return random.favour<Type>("types", {kBool,
                                       {8},
                                       {8},
                                       {16},
                                       {32},
                                       kWord,
                                       kWord,
                                       kIndex,
                                       kIndex,
                                       kIndex,
                                       kIndex,
                                       odd,
                                       wide});
}

Types IRMaker::pickTypes(int64_t most) {
  Types types(random.between(0, most), kWord);
  for (Type &type : types)
    type = pickType();
  return types;
}

Values IRMaker::makeNames(const Types &types) {
  Values names;
  for (Type type : types)
    names.push_back(makeName(type));
  return names;
}

APInt IRMaker::pickBits(unsigned width) {
  auto fit = [&](int64_t value) { return APInt(64, value).sextOrTrunc(width); };
  APInt least = APInt::getSignedMinValue(width);
  return random.choose<APInt>(
      {{"", 2, [&] { return fit(random.pickNumber()); }},
       {"small", 3, [&] { return fit(random.between(-2, 9)); }},
       {"zeros", 2, [&] { return fit(0); }},
       {"limits", 2, [&] { return least + fit(random.pick({0, 0, -1, 1})); }},
       {"powers", 2,
        [&] {
          APInt power =
              APInt::getOneBitSet(width, random.between(0, width - 1));
          return power + fit(random.between(-1, 7));
        }},
       {"large", 3, [&] {
          return APInt::getSplat(
                     std::max(width, 128U),
                     APInt(128, {random.getBits(), random.getBits()}))
              .trunc(width);
        }}});
}

Value IRMaker::makeConstant(Type type, const APInt &bits) {
  std::string number = llvm::toString(bits, 10, /*Signed=*/type.width > 1);
  if (type.isIndex && random.chance(30))
    return define(type, "{0} = index.constant {1}", number);
  return define(type, "{0} = arith.constant {1} : {2}", number, type.spell());
}

Value IRMaker::makeIndex(int64_t value) {
  return makeConstant(kIndex, APInt(64, value));
}

/// Returns a value that no pass can know.
Value IRMaker::hide(Type type, const APInt &bits) {
  if (inputs.size() == kMaxInputs)
    return makeConstant(type, bits);
  Value place = makeIndex(static_cast<int64_t>(inputs.size()));
  inputs.push_back(bits.sextOrTrunc(64).getSExtValue());
  Value word = define(kWord, "{0} = memref.load %inputs[{1}] : memref<{2}xi64>",
                      place.name, kMaxInputs);
  if (type.isIndex || type.width < 64)
    return convert(word, type);
  return type == kWord ? word
                       : define(type, "{0} = arith.extsi {1} : i64 to {2}",
                                word.name, type.spell());
}

Value IRMaker::perhapsHide(Type type, const APInt &bits) {
  return random.chance(35) ? hide(type, bits) : makeConstant(type, bits);
}

/// An op that uses only values from outside its region may be moved out of it.
llvm::ArrayRef<Value> IRMaker::pickSources() {
  bool staysOutside = outerCount > 0 && random.habit("invariants", 15);
  return llvm::ArrayRef(values).take_front(staysOutside ? outerCount
                                                        : values.size());
}

/// The newest are the likeliest, so that ops form the chains that patterns
/// seek.
Value IRMaker::pickValue(Type type) {
  auto fitting = llvm::filter_to_vector(
      pickSources(), [&](const Value &value) { return value.type == type; });
  if (random.chance(20))
    return makeConstant(type, pickBits(type.width));
  if (fitting.empty() && !values.empty() && random.chance(50))
    return convert(pickRecent(), type, /*isBold=*/true);
  if (fitting.empty() || random.habit("fresh operands", 10))
    return offer(hide(type, pickBits(type.width)));
  Value value =
      random.habit("echoes", 50) ? fitting.back() : random.pick(fitting);
  used.insert(value.name);
  return value;
}

Values IRMaker::pickValues(const Types &types) {
  Values picked;
  for (Type type : types)
    picked.push_back(pickValue(type));
  return picked;
}

Value IRMaker::pickRecent() {
  if (values.empty() || random.habit("fresh values", 25)) {
    Type type = pickType();
    return offer(hide(type, pickBits(type.width)));
  }
  size_t reach = random.favour<size_t>("reach", {1, 4, 99, 99});
  Value value = random.pick(pickSources().take_back(reach));
  used.insert(value.name);
  return value;
}

void IRMaker::observe(const Value &value) {
  emit("func.call @show({0}) : (i64) -> ()", convert(value, kWord).name);
  if (value.type.width <= 64)
    return;
  Value count = makeConstant(value.type, APInt(value.type.width, 64));
  observe(convert(define(value.type, "{0} = arith.shrui {1}, {2} : {3}",
                         value.name, count.name, value.type.spell()),
                  {std::max(value.type.width - 64, 64U)}));
}

//===----------------------------------------------------------------------===//
// Statements and functions
//===----------------------------------------------------------------------===//

void IRMaker::inScope(Licence inner, llvm::function_ref<void()> body) {
  SaveAndRestore ownLicence(licence, inner);
  SaveAndRestore ownValues(values);
  SaveAndRestore ownFloats(floats);
  SaveAndRestore ownViews(views);
  SaveAndRestore ownOuterCount(outerCount, values.size());
  SaveAndRestore deeper(nesting, nesting + 1);
  body();
}

/// Shows most of the values that nothing has used.
void IRMaker::makeStatements(int64_t count) {
  size_t outer = values.size();
  bool isSilent = nesting > 1 && random.habit("silence", 15);
  for (; count > 0 && budget > 0; --count)
    makeStatement();
  for (const Value &value : Values(values.begin() + outer, values.end()))
    if (licence.hasEffects && !isSilent &&
        random.chance(used.contains(value.name) ? 10 : 85))
      observe(value);
}

void IRMaker::makeStatement() {
  --budget;
  int nested = nesting < kMaxNesting ? 1 : 0;
  int effects = licence.hasEffects ? 1 : 0;
  int memory = views.empty() ? 0 : 1;
  random.choose<void>(
      {{"", 3, [&] { makeArithmetic(); }},
       {"comparisons", 5, [&] { makeComparison(); }},
       {"chains", 5, [&] { makeChain(); }},
       {"shifts", 3, [&] { makeShift(); }},
       {"division", 5, [&] { makeDivision(); }},
       {"selects", 2, [&] { makeSelect(); }},
       {"casts", 5, [&] { makeCasts(); }},
       {"extended", 1, [&] { makeExtended(); }},
       {"floats", 5, [&] { makeFloats(); }},
       {"vectors", 1, [&] { makeVectors(); }},
       {"vector ops", 2 * effects, [&] { makeVectorOps(); }},
       {"math", 1, [&] { makeIntegerMath(); }},
       {"nests", nesting < 3 ? effects : 0, [&] { makeNests(); }},
       {"intrinsics", 2, [&] { makeIntrinsic(); }},
       {"overlaps", byteOrder.empty() ? 0 : 5 * effects,
        [&] { makeOverlappingAccesses(); }},
       {"variadics", effects, [&] { makeVariadicCall(); }},
       {"tables", nested, [&] { makeTable(); }},
       {"ifs", 5 * nested, [&] { makeIf(); }},
       {"switches", 2 * nested, [&] { makeSwitch(); }},
       {"fors", 4 * nested, [&] { makeFor(); }},
       {"whiles", 3 * nested, [&] { makeWhile(); }},
       {"parallel", nested, [&] { makeParallel(); }},
       {"regions", nested, [&] { makeExecuteRegion(); }},
       {"blocks", licence.hasBranches ? 3 * nested : 0, [&] { makeBlocks(); }},
       {"memory", 2 * effects * nested, [&] { makeAllocation(); }},
       {"globals", effects, [&] { makeGlobal(); }},
       {"", 5 * memory, [&] { makeAccess(); }},
       {"views", 4 * memory, [&] { makeSubView(); }},
       {"reshapes", 2 * memory, [&] { makeReshape(); }},
       {"copies", 2 * memory * effects, [&] { makeCopy(); }},
       {"calls", functions.empty() ? 0 : 2 * effects,
        [&] { makeCall(random.pick(functions)); }}});
}

void IRMaker::makeCall(const Function &callee) {
  Values arguments = pickValues(callee.parameters);
  std::vector<std::string> names, types;
  for (const Value &argument : arguments) {
    names.push_back(argument.name);
    types.push_back(argument.type.spell());
  }
  for (const View &wanted : callee.memories) {
    auto fitting = llvm::filter_to_vector<0>(views, [&](const View &view) {
      return view.spell() == wanted.spell();
    });
    if (fitting.empty())
      fitting.push_back(views.emplace_back(allocate(wanted, licence.hasSlots)));
    names.push_back(random.pick(fitting).name);
    types.push_back(wanted.spell());
  }
  Values results = makeNames(callee.results);
  emit("{0}func.call @{1}({2}) : ({3}) -> ({4})", listResults(results),
       callee.name, llvm::join(names, ", "), llvm::join(types, ", "),
       listTypes(callee.results));
  offer(results);
}

void IRMaker::makeFunction(const std::string &name) {
  Function function = {name, {}, {}, {}};
  bool isStart = name == "start";
  if (!isStart)
    function = {name, pickTypes(4), {}, pickTypes(3)};
  inScope({}, [&] {
    std::vector<std::string> parameters;
    for (const Value &value : makeNames(function.parameters))
      parameters.push_back(offer(value).name + ": " + value.type.spell());
    // Two of one type may be the same memory.
    View view = pickPlainView();
    while (!isStart && function.memories.size() < 2 &&
           random.chance(20 * random.getTaste("memory"))) {
      view.name = makeName(kWord).name;
      function.memories.push_back(views.emplace_back(view));
      parameters.push_back(view.name + ": " + view.spell());
    }
    emit("func.func private @{0}({1}) -> ({2}) {{", name,
         llvm::join(parameters, ", "), listTypes(function.results));
    emit("%inputs = memref.get_global @inputs : memref<{0}xi64>", kMaxInputs);
    budget = random.between(12, 30);
    makeStatements(budget);
    for (const Function &callee : functions) {
      for (int64_t count = isStart ? random.between(1, 3) : 0; count > 0;
           --count) {
        size_t first = values.size();
        makeCall(callee);
        for (const Value &result : Values(values.begin() + first, values.end()))
          observe(result);
      }
    }
    emit("return {0}", listTyped(pickValues(function.results)));
    emit("}");
  });
  functions.push_back(function);
}

Draft IRMaker::run() {
  byteOrder = random.pick({"", "", "", "", "e", "E"});
  if (!byteOrder.empty())
    emit("module attributes {{llvm.data_layout = \"{0}\"} {{", byteOrder);
  for (int64_t count = random.between(0, 3); count > 0; --count)
    makeFunction("f" + std::to_string(count));
  makeFunction("start");
  std::string prologue = llvm::formatv(kPrologue, kMaxInputs);
  for (llvm::StringRef text : llvm::split(prologue, '\n'))
    globals.push_back(text.str());
  for (const std::string &text : globals)
    lines.push_back({text});
  if (!byteOrder.empty())
    emit("}");

  std::string input = std::to_string(inputs.size());
  for (int64_t value : inputs)
    input += " " + std::to_string(value);
  return {std::move(lines), input};
}
