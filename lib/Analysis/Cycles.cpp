//===- Cycles.cpp - The blocks that can run more than once ----------------===//

#include "Analysis/Cycles.h"

#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/SCCIterator.h"

using namespace mlir;

DenseSet<Block *> prev::findBlocksInCycles(Region &region) {
  DenseSet<Block *> blocks;
  for (auto component = llvm::scc_begin(&region); !component.isAtEnd();
       ++component)
    if (component.hasCycle())
      blocks.insert_range(*component);
  return blocks;
}
