//===- IRGen.cpp - The top level of a ±C program --------------------------===//

#include "Frontend/CFamily/PMC/IRGen.h"
#include "Frontend/CFamily/PMC/CLibrary.h"
#include "Support/Symbols.h"

using namespace mlir;
using namespace prev;
using namespace prev::pmc;

/// No name of a program has a dot.
constexpr StringLiteral kLiteralsSymbol = "str.pool";

void IRGen::emitProgram(const cfamily::Tree &tree) {
  for (const Node *node : tree.topLevel) {
    if (node->kind == Kind::Function)
      declareFunction(node);
    else
      for (const Node *variable : node->children)
        declareGlobal(variable);
  }

  declareCFunctionValues();

  const Node *main = nullptr;
  for (const Node *node : tree.topLevel) {
    if (node->kind == Kind::Function)
      emitFunction(node);
    if (node->is(Kind::Function, kMainSymbol))
      main = node;
  }
  if (main)
    emitEntryPoint(main);
  if (!literalBytes.empty())
    define<DataOp>(kLiteralsSymbol, builder.getStringAttr("private"),
                   builder.getStringAttr(literalBytes), nullptr);
}

/// A variadic function gets its extra arguments as an array and its length.
void IRGen::declareFunction(const Node *node) {
  At at(*this, node);
  SmallVector<Type> inputs(getParameters(node).size(), wordType);
  if (node->isVariadic)
    inputs.append({getExtrasType(), wordType});
  auto op = define<func::FuncOp>(node->word,
                                 builder.getFunctionType(inputs, wordType));
  if (node->isVariadic)
    op.setPrivate();
  const Symbol &symbol = getMeaning(node);
  functions[&symbol] = op;
  if (symbol.isAddressTaken)
    setCallable(symbol, node->isVariadic ? emitThunk(symbol) : op);
}

/// A call through a variable keeps 64 bits, of which a C `int` has only half.
void IRGen::declareCFunctionValues() {
  llvm::StringMap<func::FuncOp> thunks;
  for (const Node *node : facts.cFunctionValues) {
    if (describeCFunction(node->word).givesWord)
      continue;
    At at(*this, node);
    func::FuncOp &thunk = thunks[node->word];
    if (!thunk)
      thunk = emitThunk(getMeaning(node));
    setCallable(getMeaning(node), thunk);
  }
}

void IRGen::setCallable(const Symbol &symbol, func::FuncOp callable) {
  callables[&symbol] = callable;
  mostParameters = std::max(mostParameters, callable.getNumArguments());
}

void IRGen::declareGlobal(const Node *variable) {
  At at(*this, variable);
  const Node *value = variable->find(0);
  bool isString = value && value->kind == Kind::String;
  define<DataOp>(
      variable->word, nullptr,
      builder.getI64IntegerAttr(isString ? findLiteral(value->word)
                                         : getMeaning(variable).value),
      isString ? FlatSymbolRefAttr::get(builder.getContext(), kLiteralsSymbol)
               : nullptr);
}

void IRGen::emitFunction(const Node *node) {
  func::FuncOp op = functions[&getMeaning(node)];
  enterFunction(op);
  keepsLocalsInMemory =
      facts.callsSetjmp ||
      (facts.isAsynchronous && facts.functionsWithTry.contains(node));
  for (auto [parameter, argument] :
       llvm::zip(getParameters(node), op.getArguments()))
    declareLocal(parameter, argument);
  if (node->isVariadic) {
    extras = op.getArguments().take_back(2).front();
    extraCount = op.getArguments().back();
  }

  const Node *body = (*node)[1];
  At end(*this, Span{body->span.end - 1, body->span.end});
  result = VarOp::create(builder, "", wordType);
  emitLeavable(kReturnLabel, [&] {
    for (const Node *statement : body->children)
      emitStatement(statement);
  });
  func::ReturnOp::create(builder, LoadOp::create(builder, result).getResult());
}

/// A program that needs nothing of C starts like any other, on any target.
void IRGen::emitEntryPoint(const Node *main) {
  size_t count = getParameters(main).size();
  if (!isHosted && count == 0)
    return;
  At at(*this, main);
  auto op =
      define<func::FuncOp>(kEntrySymbol, builder.getFunctionType({}, wordType));
  enterFunction(op);
  Value literals = literalBytes.empty()
                       ? getWord(0)
                       : DataAddressOp::create(builder, kLiteralsSymbol);
  callHosted(kHostedStartSymbol, /*givesWord=*/false,
             {literals, getWord(static_cast<int64_t>(literalBytes.size()))});

  SmallVector<Value> arguments;
  for (StringRef name : {kArgumentCountSymbol, kArgumentsSymbol})
    if (arguments.size() < count)
      arguments.push_back(callHosted(name, /*givesWord=*/true, {}));
  func::ReturnOp::create(builder, emitDirectCall(getMeaning(main), arguments));
}

/// A word of zeros ends each, so that its last byte can be written as a word.
int64_t IRGen::findLiteral(StringRef text) {
  auto [entry, isNew] = literalOffsets.try_emplace(text, literalBytes.size());
  if (isNew)
    literalBytes.append(text).append(kCellSize, '\0');
  return entry->second;
}

Value IRGen::emitLiteral(StringRef text) {
  Value pool = DataAddressOp::create(builder, kLiteralsSymbol);
  return arith::AddIOp::create(builder, pool, getWord(findLiteral(text)));
}

/// Returns the address of a C string that the program itself cannot reach.
Value IRGen::emitConstantText(StringRef name, StringRef text) {
  DataOp &data = constantTexts[text];
  if (!data)
    data = define<DataOp>(name, builder.getStringAttr("private"),
                          builder.getStringAttr(text), nullptr);
  return DataAddressOp::create(builder, data.getSymName());
}

void pmc::generateIR(const cfamily::SplicedSource &source,
                     const cfamily::Tree &tree, const Facts &facts,
                     ModuleOp module) {
  IRGen(source, facts, module).emitProgram(tree);
}
