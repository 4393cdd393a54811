//===- Passes.h - Conversions to lower dialects -----------------*- C++ -*-===//

#ifndef PREV_CONVERSION_PASSES_H
#define PREV_CONVERSION_PASSES_H

#include "mlir/Pass/Pass.h"

namespace prev {

#define GEN_PASS_DECL
#define GEN_PASS_REGISTRATION
#include "prev/Conversion/Passes.h.inc"

} // namespace prev

#endif // PREV_CONVERSION_PASSES_H
