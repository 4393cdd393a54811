//===- Passes.td - Passes that show the analyses -----------*- tablegen -*-===//

#ifndef PREV_ANALYSIS_PASSES_TD
#define PREV_ANALYSIS_PASSES_TD

include "mlir/Pass/PassBase.td"

def PrintCallGraphPass : Pass<"prev-print-call-graph", "::mlir::ModuleOp"> {
  let summary = "Show what each function calls";
  let description = [{
    Makes a remark at each function, and changes nothing.
  }];
}

def PrintPointsToPass : Pass<"prev-print-points-to", "::mlir::ModuleOp"> {
  let summary = "Show what each load and store may access";
  let description = [{
    Makes a remark at each, with its class of memory and the objects in that.
  }];
}

def PrintModRefPass : Pass<"prev-print-mod-ref", "::mlir::ModuleOp"> {
  let summary = "Show what each function may read and write";
  let description = [{
    Makes a remark at each function, with classes as `--prev-print-points-to`
    numbers them.
  }];
}

def PrintRangesPass : Pass<"prev-print-ranges", "::mlir::ModuleOp"> {
  let summary = "Show the values that integers may have";
  let description = [{
    Makes a remark at each function and op that has an integer parameter or result
    of which something is known. Constants are left out.
  }];
}

#endif // PREV_ANALYSIS_PASSES_TD
