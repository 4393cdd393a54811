//===- Passes.h - Passes within the prev and scf stages ---------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_PASSES_H
#define PREV_TRANSFORMS_PASSES_H

#include "mlir/Pass/Pass.h"

namespace prev {

#define GEN_PASS_DECL
#define GEN_PASS_REGISTRATION
#include "prev/Transforms/Passes.h.inc"

} // namespace prev

#endif // PREV_TRANSFORMS_PASSES_H
