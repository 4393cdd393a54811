//===- RuntimeFunctions.cpp - Calls of the runtime ------------------------===//

#include "dialect/Prev/Utils/RuntimeFunctions.h"

using namespace mlir;

func::CallOp prev::callRuntime(OpBuilder &builder, Location loc,
                               SymbolTable &symbols, StringRef name,
                               TypeRange results, ValueRange arguments) {
  if (!symbols.lookup(name)) {
    Operation *module = symbols.getOp();
    auto function = func::FuncOp::create(
        module->getLoc(), name, builder.getFunctionType(arguments, results));
    function.setPrivate();
    symbols.insert(function, module->getRegion(0).front().begin());
  }
  return func::CallOp::create(builder, loc, name, results, arguments);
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
