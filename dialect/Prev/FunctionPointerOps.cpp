//===- FunctionPointerOps.cpp - Pointers to functions ---------------------===//

#include "CustomDirectives.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Interfaces/FunctionInterfaces.h"

using namespace mlir;
using namespace prev;

void FunctionPointerOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), getFunction());
}

LogicalResult
FunctionPointerOp::verifySymbolUses(SymbolTableCollection &symbols) {
  auto function = symbols.lookupNearestSymbolFrom<FunctionOpInterface>(
      *this, getFunctionAttr());
  if (!function || function->getName().getStringRef() != "func.func")
    return emitOpError("refers to ")
           << getFunctionAttr() << ", which is not a 'func.func'";
  if (function.getFunctionType() != getType().getPointee())
    return emitOpError("expects type ")
           << getType().getPointee() << ", but the function has type "
           << function.getFunctionType();
  return success();
}

ParseResult prev::parseSignature(OpAsmParser &parser, Type &callee,
                                 SmallVectorImpl<Type> &arguments,
                                 SmallVectorImpl<Type> &results) {
  SMLoc loc = parser.getCurrentLocation();
  if (parsePointee(parser, callee))
    return failure();
  FunctionType signature = getSignature(callee);
  if (!signature)
    return parser.emitError(loc, "expected a function type");
  llvm::append_range(arguments, signature.getInputs());
  llvm::append_range(results, signature.getResults());
  return success();
}

void prev::printSignature(OpAsmPrinter &printer, Operation *op, Type callee,
                          TypeRange, TypeRange) {
  printPointee(printer, op, callee);
}

LogicalResult CallPointerOp::verify() {
  auto type = FunctionType::get(getContext(), getArguments().getTypes(),
                                getResultTypes());
  if (FunctionType signature = getSignature(getCallee().getType());
      signature != type)
    return emitOpError("has type ")
           << type << ", but the callee has type " << signature;
  return success();
}

CallInterfaceCallable CallPointerOp::getCallableForCallee() {
  return getCallee();
}

void CallPointerOp::setCalleeFromCallable(CallInterfaceCallable callee) {
  getCalleeMutable().assign(cast<Value>(callee));
}

OperandRange CallPointerOp::getArgOperands() { return getArguments(); }

MutableOperandRange CallPointerOp::getArgOperandsMutable() {
  return getArgumentsMutable();
}
