//===- UnusedSymbols.cpp - Drops what a program never names ---------------===//

#include "Driver/UnusedSymbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/Threading.h"
#include "llvm/ADT/SetVector.h"

using namespace mlir;

/// Upstream makes a dictionary of each op's properties, which is slow.
static bool mayNameSymbol(Operation *op) {
  return !op->getRawDictionaryAttrs().empty() ||
         (op->getPropertiesStorageSize() > 0 &&
          !isa<prev::FieldOp, prev::VarOp>(op) &&
          !isa<arith::ArithDialect>(op->getDialect()));
}

static SmallVector<StringAttr> findNames(Operation *root) {
  SmallVector<StringAttr> names;
  root->walk([&](Operation *op) {
    if (mayNameSymbol(op))
      op->getAttrDictionary().walk([&](SymbolRefAttr symbol) {
        names.push_back(symbol.getRootReference());
      });
  });
  return names;
}

void prev::eraseUnusedSymbols(ModuleOp module) {
  auto ops = llvm::to_vector(llvm::make_pointer_range(module.getOps()));
  std::vector<SmallVector<StringAttr>> names(ops.size());
  parallelFor(module.getContext(), 0, ops.size(),
              [&](size_t i) { names[i] = findNames(ops[i]); });

  DenseMap<StringAttr, size_t> discardable;
  llvm::SetVector<size_t> used;
  for (auto [index, op] : llvm::enumerate(ops)) {
    auto symbol = dyn_cast<SymbolOpInterface>(op);
    if (symbol && symbol.isPrivate() && symbol.canDiscardOnUseEmpty())
      discardable[symbol.getNameAttr()] = index;
    else
      used.insert(index);
  }
  for (size_t done = 0; done < used.size(); ++done)
    for (StringAttr name : names[used[done]])
      if (auto found = discardable.find(name); found != discardable.end())
        used.insert(found->second);
  for (auto [index, op] : llvm::enumerate(ops))
    if (!used.contains(index))
      op->erase();
}
