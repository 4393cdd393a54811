//===- EmitCalls.cpp - The calls of ±C ------------------------------------===//

#include "Frontend/CFamily/PMC/CLibrary.h"
#include "Frontend/CFamily/PMC/IRGen.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/RuntimeFunctions.h"

using namespace mlir;
using namespace prev;
using namespace prev::pmc;

/// No function of the C library passes more to a callback.
constexpr size_t kMaxCallbackArguments = 6;

Value IRGen::callHosted(StringRef name, bool givesWord, ValueRange arguments) {
  isHosted = true;
  auto call = callRuntime(builder, builder.getLoc(), symbols, name,
                          givesWord ? wordType : TypeRange(), arguments);
  return givesWord ? call.getResult(0) : Value();
}

Value IRGen::emitCall(const Node *call) {
  const Symbol &callee = getMeaning(call);
  if (callee.role == Symbol::BuiltIn)
    return emitBuiltIn(call);
  SmallVector<Value> arguments(call->children.size());
  for (size_t i = arguments.size(); i-- > 0;)
    arguments[i] = emitValue((*call)[i]);
  if (!callee.isVariable())
    return emitDirectCall(callee, arguments);
  while (arguments.size() < mostParameters)
    arguments.push_back(getWord(0));
  return CallIndirectOp::create(builder, load(emitPlace(call)), arguments);
}

Value IRGen::emitCCall(const Symbol &callee, SmallVector<Value> arguments) {
  // A missing argument is indeterminate, and zero does least harm.
  CFunction known = describeCFunction(callee.name);
  while (arguments.size() < known.argumentCount)
    arguments.push_back(getWord(0));
  Value value =
      CallIndirectOp::create(builder, emitCAddress(callee.name), arguments);
  if (known.givesWord)
    return value;
  return arith::ExtSIOp::create(
      builder, wordType,
      arith::TruncIOp::create(builder, builder.getI32Type(), value));
}

Value IRGen::emitFunctionAddress(const Symbol &function) {
  if (func::FuncOp callable = callables.lookup(&function))
    return FunctionAddressOp::create(builder, callable.getName());
  return emitCAddress(function.name);
}

Value IRGen::emitCAddress(StringRef name) {
  isHosted = true;
  bool isMalloc = name == "malloc";
  if (isMalloc)
    name = kZeroedMallocSymbol;
  if (!symbols.lookup(name))
    define<func::FuncOp>(name, builder.getFunctionType(
                                   isMalloc ? wordType : TypeRange(), wordType))
        .setPrivate();
  return FunctionAddressOp::create(builder, name);
}

//===----------------------------------------------------------------------===//
// Variadic functions, and thunks
//===----------------------------------------------------------------------===//

Type IRGen::getExtrasType() {
  return PointerType::get(ArrayType::get(UINT32_MAX, wordType));
}

Value IRGen::emitDirectCall(const Symbol &callee,
                            SmallVector<Value> arguments) {
  if (callee.role == Symbol::CFunction)
    return emitCCall(callee, arguments);
  size_t named = getParameters(callee.declaration).size();
  while (arguments.size() < named)
    arguments.push_back(getWord(0));
  SmallVector<Value> rest(ArrayRef(arguments).drop_front(named));
  arguments.truncate(named);

  if (callee.declaration->isVariadic) {
    auto count = static_cast<int64_t>(rest.size());
    Value array = VarOp::create(
        builder, "", ArrayType::get(std::max<int64_t>(count, 1), wordType));
    for (auto [index, value] : llvm::enumerate(rest))
      StoreOp::create(builder, value,
                      ElementOp::create(builder, array,
                                        getWord(static_cast<int64_t>(index))));
    arguments.append(
        {CastOp::create(builder, getExtrasType(), array), getWord(count)});
  }
  return func::CallOp::create(builder, functions[&callee], arguments)
      .getResult(0);
}

/// A caller that has only an address passes plain words, and no count. The
/// thunk takes as many as any such caller has.
func::FuncOp IRGen::emitThunk(const Symbol &function) {
  size_t count = std::max(facts.longestIndirectCall, kMaxCallbackArguments);
  if (function.declaration)
    count = std::max(count, getParameters(function.declaration).size());
  auto thunk = define<func::FuncOp>(
      qualifyName(function.name, "thunk"),
      builder.getFunctionType(SmallVector<Type>(count, wordType), wordType));
  thunk.setPrivate();
  enterFunction(thunk);
  func::ReturnOp::create(
      builder, emitDirectCall(function,
                              llvm::to_vector_of<Value>(thunk.getArguments())));
  return thunk;
}

Value IRGen::emitBuiltIn(const Node *call) {
  if (call->word == "assert") {
    Value value = emitValue((*call)[0]);
    auto [file, position] = source.findStart(call->span);
    emitIf(compare(Predicate::eq, value, 0),
           [&, name = file->getName(), line = position.line] {
             emitThrow("AssertionFailure",
                       emitLiteral((name + ":" + Twine(line)).str()));
           });
    return value;
  }

  Place cursor = emitPlace((*call)[0]);
  if (call->word == "va_start") {
    Value first = getWord(0);
    store(first, cursor);
    return first;
  }
  Value index = load(cursor);
  store(emitArithmetic("+", index, getWord(1)), cursor);
  return emitChoice(
      compare(Predicate::ult, index, extraCount),
      [&] {
        return Values{
            LoadOp::create(builder, ElementOp::create(builder, extras, index))};
      },
      [&] { return Values{getWord(0)}; })[0];
}
