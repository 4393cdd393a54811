//===- RegisterLoopStack.h - affine, vector, math and transform -*- C++ -*-===//

#ifndef PREV_DRIVER_REGISTERLOOPSTACK_H
#define PREV_DRIVER_REGISTERLOOPSTACK_H

namespace mlir {
class DialectRegistry;
} // namespace mlir

namespace prev {

void registerLoopStackDialects(mlir::DialectRegistry &registry);
void registerLoopStackPasses();

} // namespace prev

#endif // PREV_DRIVER_REGISTERLOOPSTACK_H
