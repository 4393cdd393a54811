//===- MMIXOps.cpp - Verifiers and interfaces of the mmix ops -------------===//

#include "prev/Dialect/MMIXOps.h"

#include "mlir/IR/Builders.h"
#include "mlir/Interfaces/FunctionImplementation.h"

using namespace mlir;
using namespace prev::mmix;

//===----------------------------------------------------------------------===//
// Symbols
//===----------------------------------------------------------------------===//

ParseResult FuncOp::parse(OpAsmParser &parser, OperationState &state) {
  auto buildType = [](Builder &builder, ArrayRef<Type> inputs,
                      ArrayRef<Type> results, auto, std::string &) {
    return builder.getFunctionType(inputs, results);
  };
  return function_interface_impl::parseFunctionOp(
      parser, state, /*allowVariadic=*/false,
      getFunctionTypeAttrName(state.name), buildType,
      getArgAttrsAttrName(state.name), getResAttrsAttrName(state.name));
}

void FuncOp::print(OpAsmPrinter &printer) {
  function_interface_impl::printFunctionOp(
      printer, *this, /*isVariadic=*/false, getFunctionTypeAttrName(),
      getArgAttrsAttrName(), getResAttrsAttrName());
}

LogicalResult FuncOp::verify() {
  if (!llvm::all_of(getArgumentTypes(), llvm::IsaPred<RegisterType>) ||
      !getResultTypes().empty())
    return emitOpError("takes registers, and declares no result");
  if (getFrameSize() % 8 != 0)
    return emitOpError("needs a frame of whole octas");
  for (Block &block : getBody())
    if (!llvm::all_of(block.getArgumentTypes(),
                      llvm::IsaPred<RegisterType, SlotType>))
      return emitOpError(
          "can have only registers and slots as block arguments");
  return success();
}

LogicalResult DataOp::verify() {
  if (getBytes().size() > getSize())
    return emitOpError("has more bytes than its size");
  if (!llvm::isPowerOf2_64(getAlignment()))
    return emitOpError("needs an alignment that is a power of two");
  if (getOffsets().size() != (getTargets() ? getTargets()->size() : 0))
    return emitOpError("needs one offset for each target");
  for (uint64_t offset : getOffsets())
    if (offset % 8 != 0 || offset >= getBytes().size())
      return emitOpError("can hold an address only in an octa of its bytes");
  return success();
}

template <typename... SymbolOps>
static LogicalResult verifyTarget(Operation *user, Attribute name,
                                  SymbolTableCollection &symbols) {
  if (!name || isa_and_present<SymbolOps...>(symbols.lookupNearestSymbolFrom(
                   user, cast<SymbolRefAttr>(name))))
    return success();
  InFlightDiagnostic error = user->emitOpError("refers to ");
  error << name << ", which is no ";
  llvm::interleave(ArrayRef<StringRef>{SymbolOps::getOperationName()...}, error,
                   " or ");
  return error;
}

LogicalResult DataOp::verifySymbolUses(SymbolTableCollection &symbols) {
  for (auto [index, offset] : llvm::enumerate(getOffsets())) {
    // Where code lies is known only to the assembler, which cannot add to it.
    Attribute target = getTargetsAttr()[index];
    bool hasAddend = !getBytes().substr(offset, 8).ltrim('\0').empty();
    if (failed(hasAddend
                   ? verifyTarget<DataOp>(*this, target, symbols)
                   : verifyTarget<DataOp, FuncOp>(*this, target, symbols)))
      return failure();
  }
  return success();
}

LogicalResult AddressOp::verifySymbolUses(SymbolTableCollection &symbols) {
  return verifyTarget<DataOp>(*this, getSymbolAttr(), symbols);
}

LogicalResult CallOp::verifySymbolUses(SymbolTableCollection &symbols) {
  return verifyTarget<FuncOp>(*this, getCalleeAttr(), symbols);
}

LogicalResult TailCallOp::verifySymbolUses(SymbolTableCollection &symbols) {
  return verifyTarget<FuncOp>(*this, getCalleeAttr(), symbols);
}

LogicalResult CallOp::verify() {
  if (!getCallee() && getArguments().empty())
    return emitOpError("needs a symbol or an address to call");
  return success();
}

//===----------------------------------------------------------------------===//
// Special registers
//===----------------------------------------------------------------------===//

static SideEffects::Resource *getResource(SpecialRegister special) {
  switch (special) {
  case SpecialRegister::Himult:
    return SpecialResource<SpecialRegister::Himult>::get();
  case SpecialRegister::ReturnJump:
    return SpecialResource<SpecialRegister::ReturnJump>::get();
  case SpecialRegister::Remainder:
    return SpecialResource<SpecialRegister::Remainder>::get();
  }
  llvm_unreachable("unknown special register");
}

void GetOp::getEffects(
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  effects.emplace_back(MemoryEffects::Read::get(), getResource(getSpecial()));
}

void PutOp::getEffects(
    SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
  effects.emplace_back(MemoryEffects::Write::get(), getResource(getSpecial()));
}

//===----------------------------------------------------------------------===//
// Branches
//===----------------------------------------------------------------------===//

SuccessorOperands JmpOp::getSuccessorOperands(unsigned) {
  return SuccessorOperands(getDestOperandsMutable());
}

SuccessorOperands BranchOp::getSuccessorOperands(unsigned index) {
  return SuccessorOperands(index == 0 ? getTakenOperandsMutable()
                                      : getOtherOperandsMutable());
}

LogicalResult BranchOp::verify() {
  if (getChance() > 100)
    return emitOpError("has a chance of more than 100 in 100");
  return success();
}

LogicalResult JumpTableOp::verify() {
  if (getTargets().empty() || llvm::any_of(getTargets(), [](Block *target) {
        return target->getNumArguments() > 0;
      }))
    return emitOpError("needs blocks to go to, and none with arguments");
  if (getRegisterNumber(getIndex().getType()) == kScratchRegister)
    return emitOpError("cannot take $255, which it needs for the address");
  return success();
}
