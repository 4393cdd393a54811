//===- MMIXPasses.h - The phases of the MMIX back end -----------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIXPASSES_H
#define PREV_TRANSFORMS_MMIXPASSES_H

#include "prev/Dialect/MMIXOps.h"

#include "mlir/Pass/Pass.h"

namespace prev::mmix {

#define GEN_PASS_DECL
#define GEN_PASS_REGISTRATION
#include "prev/Transforms/MMIXPasses.h.inc"

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIXPASSES_H
