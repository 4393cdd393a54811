//===- DistinctMemRefs.cpp - Memrefs that plainly differ ------------------===//

#include "Analysis/DistinctMemRefs.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"

using namespace mlir;

static bool isNoAliasParameter(Value memref) {
  auto parameter = dyn_cast<BlockArgument>(memref);
  auto function =
      parameter && parameter.getOwner()->isEntryBlock()
          ? dyn_cast<FunctionOpInterface>(parameter.getOwner()->getParentOp())
          : nullptr;
  return function &&
         function.getArgAttr(parameter.getArgNumber(),
                             LLVM::LLVMDialect::getNoAliasAttrName());
}

bool prev::areDistinct(Value a, Value b) {
  auto isIdentified = [](Value memref) {
    return isa_and_present<memref::AllocOp, memref::AllocaOp,
                           memref::GetGlobalOp>(memref.getDefiningOp()) ||
           isNoAliasParameter(memref);
  };
  auto first = a.getDefiningOp<memref::GetGlobalOp>();
  auto second = b.getDefiningOp<memref::GetGlobalOp>();
  if (first && second)
    return first.getName() != second.getName();
  return a != b && isIdentified(a) && isIdentified(b);
}
