//===- Passes.td - Passes within the prev and scf stages ---*- tablegen -*-===//

#ifndef PREV_TRANSFORMS_PASSES_TD
#define PREV_TRANSFORMS_PASSES_TD

include "Loops/Passes.td"
include "Lower/Passes.td"
include "Optimize/Passes.td"

#endif // PREV_TRANSFORMS_PASSES_TD
