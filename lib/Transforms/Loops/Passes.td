//===- Passes.td - Passes for work on loop nests -----------*- tablegen -*-===//

#ifndef PREV_TRANSFORMS_LOOPS_PASSES_TD
#define PREV_TRANSFORMS_LOOPS_PASSES_TD

include "mlir/Pass/PassBase.td"

def RaiseToAffinePass : Pass<"prev-raise-to-affine", "::mlir::ModuleOp"> {
  let summary = "Turn nests of `scf.for` over memrefs into `affine` loops";
  let description = [{
    Raises a nest if its bounds and subscripts are affine and cannot wrap, and its
    memrefs do not overlap. Its only other effects may be calls that leave those
    memrefs alone; a call that writes or prints may be only in a single loop. A
    remark says why each other loop is left alone.

    Nests that follow each other stay together. They move to a function of their
    own unless they are the first at the top level of their function.
  }];
  let options = [
    Option<"remarks", "remarks", "bool", "true",
           "Say why a loop is left alone">
  ];
  let dependentDialects = [
    "::mlir::affine::AffineDialect", "::mlir::arith::ArithDialect"
  ];
}

#endif // PREV_TRANSFORMS_LOOPS_PASSES_TD
