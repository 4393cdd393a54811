//===- RuntimeFunctions.cpp - Calls of the runtime ------------------------===//

#include "dialect/Prev/Utils/RuntimeFunctions.h"

using namespace mlir;

void prev::declareCallee(func::CallOp call, SymbolTable &symbols) {
  if (symbols.lookup(call.getCallee()))
    return;
  Operation *module = symbols.getOp();
  auto function = func::FuncOp::create(module->getLoc(), call.getCallee(),
                                       call.getCalleeType());
  function.setPrivate();
  symbols.insert(function, module->getRegion(0).front().begin());
}

func::CallOp prev::callRuntime(OpBuilder &builder, Location loc,
                               SymbolTable &symbols, StringRef name,
                               TypeRange results, ValueRange arguments) {
  auto call = func::CallOp::create(builder, loc, name, results, arguments);
  declareCallee(call, symbols);
  return call;
}

std::string prev::formatRuntimeError(Location loc, StringRef message) {
  std::string text;
  llvm::raw_string_ostream os(text);
  if (auto position = loc->findInstanceOf<FileLineColRange>())
    os << position.getFilename().getValue() << ':' << position.getStartLine()
       << ':' << position.getStartColumn() << ": ";
  os << "runtime error: " << message;
  return text;
}
