//===- SymbolUses.cpp - The uses of a module's symbols --------------------===//

#include "Analysis/SymbolUses.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/Threading.h"

using namespace mlir;
using namespace prev;

/// Upstream makes a dictionary of each op's properties, which is slow.
static bool mayNameSymbol(Operation *op) {
  return !op->getRawDictionaryAttrs().empty() ||
         (op->getPropertiesStorageSize() > 0 && !isa<FieldOp, VarOp>(op) &&
          !isa_and_present<arith::ArithDialect>(op->getDialect()));
}

static LogicalResult addUses(Operation *root, SymbolUses &uses) {
  WalkResult result = root->walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (op->getNumRegions() == 1 && !op->getDialect())
      return WalkResult::interrupt();
    if (mayNameSymbol(op))
      op->getAttrDictionary().walk<WalkOrder::PreOrder>(
          [&](SymbolRefAttr symbol) {
            uses.emplace_back(op, symbol);
            return WalkResult::skip();
          });
    return op->hasTrait<OpTrait::SymbolTable>() ? WalkResult::skip()
                                                : WalkResult::advance();
  });
  return failure(result.wasInterrupted());
}

std::optional<SymbolUses> prev::findSymbolUses(Operation *module) {
  auto ops =
      llvm::to_vector(llvm::make_pointer_range(module->getRegion(0).getOps()));
  std::vector<SymbolUses> parts(ops.size());
  if (failed(failableParallelForEachN(
          module->getContext(), 0, ops.size(),
          [&](size_t i) { return addUses(ops[i], parts[i]); })))
    return std::nullopt;
  SymbolUses uses;
  for (const SymbolUses &part : parts)
    llvm::append_range(uses, part);
  return uses;
}
