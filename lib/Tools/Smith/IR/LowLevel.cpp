//===- LowLevel.cpp - What C has, in the LLVM dialect ---------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/StringExtras.h"

using namespace prev::smith::ir;
using llvm::APInt;
using llvm::formatv;
using llvm::StringRef;

/// Folds its extra arguments, which are integers and doubles in turn.
constexpr char kVariadicFunction[] =
    R"(llvm.func internal @fold(%pairs: i64, ...) -> i64 {
%one = llvm.mlir.constant(1 : i64) : i64
%zero = llvm.mlir.constant(0 : i64) : i64
%list = llvm.alloca %one x !llvm.array<4 x i64> : (i64) -> !llvm.ptr
llvm.intr.vastart %list : !llvm.ptr
llvm.br ^test(%pairs, %pairs : i64, i64)
^test(%left: i64, %total: i64):
%isDone = llvm.icmp "eq" %left, %zero : i64
llvm.cond_br %isDone, ^done, ^next
^next:
%integer = llvm.va_arg %list : (!llvm.ptr) -> i32
%double = llvm.va_arg %list : (!llvm.ptr) -> f64
%word = llvm.sext %integer : i32 to i64
%bits = llvm.bitcast %double : f64 to i64
%mixed = llvm.xor %total, %word : i64
%sum = llvm.add %mixed, %bits : i64
%fewer = llvm.sub %left, %one : i64
llvm.br ^test(%fewer, %sum : i64, i64)
^done:
llvm.intr.vaend %list : !llvm.ptr
llvm.return %total : i64
})";

void IRMaker::makeVariadicCall() {
  if (!std::exchange(hasVariadicFunction, true))
    for (StringRef text : llvm::split(kVariadicFunction, '\n'))
      globals.push_back(text.str());
  int64_t pairs = random.between(0, 10);
  Values arguments = {makeConstant(kWord, APInt(64, pairs))};
  for (; pairs > 0; --pairs) {
    arguments.push_back(pickValue({32}));
    arguments.push_back(define({64, false, /*isFloat=*/true},
                               "{0} = arith.sitofp {1} : i64 to f64",
                               pickValue(kWord).name));
  }
  offer(define(kWord,
               "{0} = llvm.call @fold({1}) vararg(!llvm.func<i64 (i64, ...)>) "
               ": ({2}) -> i64",
               listNames(arguments), listTypes(getTypes(arguments))));
}

void IRMaker::makeIntrinsic() {
  Value first = pickRecent();
  if (first.type.isIndex || first.type.width == 1)
    first = convert(first, {32});
  Type type = first.type;
  Values others = pickValues({type, type});
  StringRef name = random.favour<StringRef>(
      "intrinsics", {"ctpop", "bitreverse", type.width % 16 ? "ctpop" : "bswap",
                     "ctlz", "cttz", "abs", "fshl", "fshr", "rotation",
                     "sadd.sat", "uadd.sat", "ssub.sat", "usub.sat"});
  if (name == "rotation")
    others = {first,
              makeConstant(
                  type, APInt(type.width, random.between(0, type.width - 1)))};
  Values operands = {first};
  llvm::append_range(operands,
                     llvm::ArrayRef(others).take_front(
                         name.ends_with("sat")                           ? 1
                         : name.starts_with("fsh") || name == "rotation" ? 2
                                                                         : 0));
  StringRef promise = name == "abs"         ? "<{is_int_min_poison = false}>"
                      : name.ends_with('z') ? "<{is_zero_poison = false}>"
                                            : "";
  offer(define(type, "{0} = \"llvm.intr.{1}\"({2}) {3} : ({4}) -> {5}",
               name == "rotation" ? "fshl" : name, listNames(operands), promise,
               listTypes(getTypes(operands)), type.spell()));
}

std::string IRMaker::makeVector(Type element, int64_t lanes) {
  std::string type = formatv("vector<{0}x{1}>", lanes, element.spell());
  Value vector = define(element, "{0} = llvm.mlir.zero : {1}", type);
  for (int64_t lane = 0; lane < lanes; ++lane) {
    Values parts = {pickValue(element), makeConstant(kWord, APInt(64, lane))};
    vector =
        define(element, "{0} = llvm.insertelement {1}, {2}[{3} : i64] : {4}",
               parts[0].name, vector.name, parts[1].name, type);
  }
  return vector.name;
}

void IRMaker::makeVectors() {
  Type element = {random.pick({8U, 16U, 32U, 64U})};
  int64_t lanes = random.between(2, 4);
  std::string type = formatv("vector<{0}x{1}>", lanes, element.spell());
  std::string operands[] = {makeVector(element, lanes),
                            makeVector(element, lanes)};
  Value result = define(element, "{0} = arith.{1} {2}, {3} : {4}",
                        random.pick({"addi", "muli", "xori", "maxsi", "minui"}),
                        operands[0], operands[1], type);
  Value lane = perhapsHide(kWord, APInt(64, random.between(0, lanes - 1)));
  offer(define(element, "{0} = llvm.extractelement {1}[{2} : i64] : {3}",
               result.name, lane.name, type));
  offer(define(element,
               "{0} = \"llvm.intr.vector.reduce.{1}\"({2}) : ({3}) -> {4}",
               random.pick({"add", "xor", "smin", "umax"}), result.name, type,
               element.spell()));
  // Which element is the lowest depends on the byte order.
  if (Type whole = {static_cast<unsigned>(lanes * element.width)};
      !byteOrder.empty())
    offer(define(whole, "{0} = llvm.bitcast {1} : {2} to {3}", result.name,
                 type, whole.spell()));
}

/// Stores and loads of several sizes meet in one global, or else all are cells.
void IRMaker::makeOverlappingAccesses() {
  constexpr int64_t kSize = 32;
  std::string symbol = "@bytes" + std::to_string(globals.size());
  std::string cells;
  for (int64_t i = 0; i < kSize / 4; ++i)
    cells +=
        (i ? ", " : "") + llvm::toString(pickBits(32), 10, /*Signed=*/true);
  globals.push_back(
      formatv("llvm.mlir.global internal {0}(dense<[{1}]> : tensor<8xi32>) "
              "{{alignment = 8} : !llvm.array<8 x i32>",
              symbol, cells));
  std::string base =
      define(kWord, "{0} = llvm.mlir.addressof {1} : !llvm.ptr", symbol).name;
  bool isUniform = random.chance(30);
  for (int64_t count = random.between(2, 6); count > 0; --count) {
    Type type = {isUniform ? 32
                           : random.pick({8U, 16U, 24U, 32U, 64U, 64U, 128U})};
    int64_t step = isUniform ? 4 : random.pick({1, 1, 8});
    Value offset = perhapsHide(
        kWord,
        APInt(64, random.between(0, (kSize - type.width / 8) / step) * step));
    Value address = define(
        kWord,
        "{0} = llvm.getelementptr {1}[{2}] : (!llvm.ptr, i64) -> !llvm.ptr, i8",
        base, offset.name);
    if (random.chance(50))
      emit("llvm.store {0}, {1} {{alignment = {2}} : {3}, !llvm.ptr",
           pickValue(type).name, address.name, step, type.spell());
    else
      offer(define(type,
                   "{0} = llvm.load {1} {{alignment = {2}} : !llvm.ptr -> {3}",
                   address.name, step, type.spell()));
  }
}

/// A switch with enough cases, close enough together, for a table of jumps.
void IRMaker::makeTable() {
  int64_t first = random.pick({0, 0, 3, 100});
  int64_t count = random.between(18, 26);
  Value key = hide(kIndex, APInt(64, first + random.between(-2, count + 2)));
  Value operand = pickValue(kWord);
  Value result = makeName(kWord);
  emit("{0} = scf.index_switch {1} -> i64", result.name, key.name);
  for (int64_t label = first; label < first + count;
       label += random.pick({1, 1, 1, 1, 2})) {
    emit("case {0} {{", label);
    Value number = makeConstant(kWord, pickBits(64));
    emit("scf.yield {0}",
         listTyped({define(kWord, "{0} = arith.{1} {2}, {3} : i64",
                           random.pick({"addi", "muli", "xori"}), operand.name,
                           number.name)}));
    emit("}");
  }
  emit("default {{");
  emit("scf.yield {0}", listTyped({operand}));
  emit("}");
  offer(result);
}
