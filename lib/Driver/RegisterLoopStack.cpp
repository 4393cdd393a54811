//===- RegisterLoopStack.cpp - affine, vector, math and transform ---------===//
//
// Whatever these dialects need is registered only once one of them is loaded,
// so that a program which uses none of them does not pay for it.
//
//===----------------------------------------------------------------------===//

#include "Driver/RegisterLoopStack.h"
#include "Conversion/LoopStack/LoopStack.h"

#include "mlir/Conversion/AffineToStandard/AffineToStandard.h"
#include "mlir/Conversion/VectorToSCF/VectorToSCF.h"
#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/Dialect/Affine/IR/ValueBoundsOpInterfaceImpl.h"
#include "mlir/Dialect/Affine/TransformOps/AffineTransformOps.h"
#include "mlir/Dialect/Affine/Transforms/Passes.h"
#include "mlir/Dialect/Arith/IR/ValueBoundsOpInterfaceImpl.h"
#include "mlir/Dialect/Linalg/TransformOps/DialectExtension.h"
#include "mlir/Dialect/Math/IR/Math.h"
#include "mlir/Dialect/Math/Transforms/Passes.h"
#include "mlir/Dialect/MemRef/IR/ValueBoundsOpInterfaceImpl.h"
#include "mlir/Dialect/SCF/IR/ValueBoundsOpInterfaceImpl.h"
#include "mlir/Dialect/SCF/TransformOps/SCFTransformOps.h"
#include "mlir/Dialect/Transform/DebugExtension/DebugExtension.h"
#include "mlir/Dialect/Transform/IR/TransformDialect.h"
#include "mlir/Dialect/Transform/LoopExtension/LoopExtension.h"
#include "mlir/Dialect/Transform/Transforms/Passes.h"
#include "mlir/Dialect/Vector/IR/ValueBoundsOpInterfaceImpl.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "mlir/Dialect/Vector/Transforms/Passes.h"

using namespace mlir;

static void addValueBounds(MLIRContext *context, affine::AffineDialect *) {
  DialectRegistry registry;
  affine::registerValueBoundsOpInterfaceExternalModels(registry);
  arith::registerValueBoundsOpInterfaceExternalModels(registry);
  memref::registerValueBoundsOpInterfaceExternalModels(registry);
  scf::registerValueBoundsOpInterfaceExternalModels(registry);
  vector::registerValueBoundsOpInterfaceExternalModels(registry);
  context->appendDialectRegistry(registry);
}

static void addTransformOps(MLIRContext *context,
                            transform::TransformDialect *) {
  DialectRegistry registry;
  affine::registerTransformDialectExtension(registry);
  // It has `transform.structured.match`, with which most scripts begin.
  linalg::registerTransformDialectExtension(registry);
  scf::registerTransformDialectExtension(registry);
  transform::registerDebugExtension(registry);
  transform::registerLoopExtension(registry);
  context->appendDialectRegistry(registry);
}

void prev::registerLoopStackDialects(DialectRegistry &registry) {
  registry.insert<affine::AffineDialect, math::MathDialect,
                  transform::TransformDialect, vector::VectorDialect>();
  registerLoopStackDependencies(registry);
  registry.addExtension(addValueBounds);
  registry.addExtension(addTransformOps);
}

void prev::registerLoopStackPasses() {
  affine::registerAffinePasses();
  math::registerMathPasses();
  transform::registerTransformPasses();
  vector::registerVectorPasses();
  registerPass([] { return createLowerAffinePass(); });
  registerPass([] { return createConvertVectorToSCFPass(); });
}
