//===- Passes.h - Passes that show the analyses -----------------*- C++ -*-===//

#ifndef PREV_ANALYSIS_PASSES_H
#define PREV_ANALYSIS_PASSES_H

#include "mlir/Pass/Pass.h"

namespace prev {

#define GEN_PASS_DECL
#define GEN_PASS_REGISTRATION
#include "prev/Analysis/Passes.h.inc"

} // namespace prev

#endif // PREV_ANALYSIS_PASSES_H
