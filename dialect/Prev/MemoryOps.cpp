//===- MemoryOps.cpp - Storage, addresses and accesses --------------------===//

#include "CustomDirectives.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/PatternMatch.h"

using namespace mlir;
using namespace prev;

ParseResult prev::parsePointee(OpAsmParser &parser, Type &pointer) {
  SMLoc loc = parser.getCurrentLocation();
  Type pointee;
  if (parser.parseType(pointee))
    return failure();
  pointer = parser.getChecked<PointerType>(loc, parser.getContext(), pointee);
  return success(pointer != nullptr);
}

void prev::printPointee(OpAsmPrinter &printer, Operation *, Type pointer) {
  printer << getPointee(pointer);
}

bool prev::isAccess(OpOperand &use) {
  if (auto store = dyn_cast<StoreOp>(use.getOwner()))
    return &use == &store.getAddressMutable();
  return isa<LoadOp>(use.getOwner());
}

bool prev::isOnlyAccessed(Value address) {
  return llvm::all_of(address.getUses(), [](OpOperand &use) {
    if (isa<ElementOp, FieldOp>(use.getOwner()))
      return isOnlyAccessed(use.getOwner()->getResult(0));
    return isAccess(use);
  });
}

//===----------------------------------------------------------------------===//
// VarOp
//===----------------------------------------------------------------------===//

void VarOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), getName());
}

/// Removes a variable that is only ever written.
LogicalResult VarOp::canonicalize(VarOp op, PatternRewriter &rewriter) {
  auto writesVariable = [](OpOperand &use) {
    return isa<StoreOp>(use.getOwner()) && isAccess(use);
  };
  if (!llvm::all_of(op->getUses(), writesVariable))
    return failure();
  for (Operation *store : llvm::make_early_inc_range(op->getUsers()))
    rewriter.eraseOp(store);
  rewriter.eraseOp(op);
  return success();
}

//===----------------------------------------------------------------------===//
// GlobalOp and AddressOfOp
//===----------------------------------------------------------------------===//

LogicalResult GlobalOp::verify() {
  std::optional<StringRef> text = getText();
  if (!text)
    return success();
  Type character = IntegerType::get(getContext(), 8);
  if (isa<ByteType>(getInnermostElement(getVarType())))
    character = ByteType::get(character);
  Type expected =
      ArrayType::get(static_cast<int64_t>(text->size()) + 1, character);
  if (getVarType() != expected)
    return emitOpError("with this text must have type ") << expected;
  return success();
}

void AddressOfOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), getGlobal());
}

LogicalResult AddressOfOp::verifySymbolUses(SymbolTableCollection &symbols) {
  auto global =
      symbols.lookupNearestSymbolFrom<GlobalOp>(*this, getGlobalAttr());
  if (!global)
    return emitOpError("refers to ")
           << getGlobalAttr() << ", which is not a 'prev.global'";
  if (global.getVarType() != getType().getPointee())
    return emitOpError("expects type ")
           << getType().getPointee() << ", but the global has type "
           << global.getVarType();
  return success();
}

//===----------------------------------------------------------------------===//
// DelOp
//===----------------------------------------------------------------------===//

LogicalResult DelOp::canonicalize(DelOp op, PatternRewriter &rewriter) {
  if (!op.getPointer().getDefiningOp<NullOp>())
    return failure();
  rewriter.eraseOp(op);
  return success();
}

//===----------------------------------------------------------------------===//
// FieldOp
//===----------------------------------------------------------------------===//

void FieldOp::build(OpBuilder &builder, OperationState &state, Value base,
                    unsigned index) {
  auto record = cast<RecordType>(getPointee(base.getType()));
  build(builder, state, PointerType::get(record.getFields()[index].type), base,
        index);
}

void FieldOp::getAsmResultNames(OpAsmSetValueNameFn setName) {
  setName(getResult(), getField().name);
}

ParseResult FieldOp::parse(OpAsmParser &parser, OperationState &state) {
  OpAsmParser::UnresolvedOperand base;
  SMLoc nameLoc;
  std::string name;
  RecordType record;
  if (parser.parseOperand(base) || parser.parseLSquare() ||
      parser.getCurrentLocation(&nameLoc) || parser.parseString(&name) ||
      parser.parseRSquare() || parser.parseOptionalAttrDict(state.attributes) ||
      parser.parseColonType(record))
    return failure();

  std::optional<unsigned> index = record.findField(name);
  if (!index)
    return parser.emitError(nameLoc, "record ")
           << record.getName() << " has no field \"" << name << '"';
  state.getOrAddProperties<Properties>().index =
      parser.getBuilder().getI32IntegerAttr(static_cast<int32_t>(*index));
  state.addTypes(PointerType::get(record.getFields()[*index].type));
  return parser.resolveOperand(base, PointerType::get(record), state.operands);
}

void FieldOp::print(OpAsmPrinter &printer) {
  printer << ' ' << getBase() << '[';
  printer.printString(getField().name);
  printer << ']';
  printer.printOptionalAttrDict((*this)->getAttrs(), {getIndexAttrName()});
  printer << " : " << Type(getRecordType());
}

LogicalResult FieldOp::verify() {
  if (getIndex() >= getRecordType().getFields().size())
    return emitOpError("index ") << getIndex() << " is past the last field";
  if (getType().getPointee() != getField().type)
    return emitOpError("must give a pointer to ") << getField().type;
  return success();
}
