//===- WordOps.cpp - Untyped memory and calls -----------------------------===//

#include "CustomDirectives.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"

using namespace mlir;
using namespace prev;

template <typename SymbolOp>
static LogicalResult verifyReference(Operation *op, FlatSymbolRefAttr name,
                                     SymbolTableCollection &symbols) {
  if (symbols.lookupNearestSymbolFrom<SymbolOp>(op, name))
    return success();
  return op->emitOpError("refers to ")
         << name << ", which is not a '" << SymbolOp::getOperationName() << "'";
}

//===----------------------------------------------------------------------===//
// DataOp
//===----------------------------------------------------------------------===//

ParseResult prev::parseContents(OpAsmParser &parser, Attribute &contents) {
  std::string text;
  int64_t word = 0;
  if (succeeded(parser.parseOptionalString(&text)))
    contents = parser.getBuilder().getStringAttr(text);
  else if (succeeded(parser.parseInteger(word)))
    contents = parser.getBuilder().getI64IntegerAttr(word);
  return success(contents != nullptr);
}

void prev::printContents(OpAsmPrinter &printer, Operation *,
                         Attribute contents) {
  printer.printAttributeWithoutType(contents);
}

uint64_t DataOp::getSize() {
  auto text = dyn_cast_if_present<StringAttr>(getContentsAttr());
  return (text ? text.size() : kCellSize) + kCellSize;
}

LogicalResult DataOp::verify() {
  if (getBase() && !isa_and_present<IntegerAttr>(getContentsAttr()))
    return emitOpError("can add an address only to a word");
  return success();
}

LogicalResult DataOp::verifySymbolUses(SymbolTableCollection &symbols) {
  return getBase() ? verifyReference<DataOp>(*this, getBaseAttr(), symbols)
                   : success();
}

//===----------------------------------------------------------------------===//
// DataAddressOp and FunctionAddressOp
//===----------------------------------------------------------------------===//

void DataAddressOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), getSymbol());
}

LogicalResult DataAddressOp::verifySymbolUses(SymbolTableCollection &symbols) {
  return verifyReference<DataOp>(*this, getSymbolAttr(), symbols);
}

void FunctionAddressOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), getSymbol());
}

LogicalResult
FunctionAddressOp::verifySymbolUses(SymbolTableCollection &symbols) {
  return verifyReference<func::FuncOp>(*this, getSymbolAttr(), symbols);
}

//===----------------------------------------------------------------------===//
// CallIndirectOp
//===----------------------------------------------------------------------===//

CallInterfaceCallable CallIndirectOp::getCallableForCallee() {
  return getCallee();
}

void CallIndirectOp::setCalleeFromCallable(CallInterfaceCallable callee) {
  getCalleeMutable().assign(cast<Value>(callee));
}

OperandRange CallIndirectOp::getArgOperands() { return getArguments(); }

MutableOperandRange CallIndirectOp::getArgOperandsMutable() {
  return getArgumentsMutable();
}

//===----------------------------------------------------------------------===//
// LoadWordOp and StoreWordOp
//===----------------------------------------------------------------------===//

void LoadWordOp::getEffects(
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  effects.emplace_back(MemoryEffects::Read::get());
  if (getIsVolatile())
    effects.emplace_back(MemoryEffects::Write::get());
}

void StoreWordOp::getEffects(
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  effects.emplace_back(MemoryEffects::Write::get());
  if (getIsVolatile())
    effects.emplace_back(MemoryEffects::Read::get());
}
