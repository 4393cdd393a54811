//===- Edges.cpp - Places for code between two blocks ---------------------===//

#include "Transforms/MMIX/Edges.h"

#include "mlir/IR/Builders.h"

using namespace mlir;
using namespace prev::mmix;

JmpOp prev::mmix::isolateEdge(Operation *terminator, unsigned successor) {
  if (auto jump = dyn_cast<JmpOp>(terminator))
    return jump;
  OpBuilder builder(terminator);
  Block *edge =
      builder.createBlock(terminator->getParentRegion(),
                          std::next(terminator->getBlock()->getIterator()));
  auto jump = JmpOp::create(builder, terminator->getLoc(), ValueRange(),
                            terminator->getSuccessor(successor));
  if (auto branch = dyn_cast<BranchOp>(terminator)) {
    SuccessorOperands operands = branch.getSuccessorOperands(successor);
    jump.getDestOperandsMutable().assign(operands.getForwardedOperands());
    operands.getMutableForwardedOperands().clear();
  }
  terminator->setSuccessor(edge, successor);
  return jump;
}
