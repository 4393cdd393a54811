// Fails if MLIR has a pattern that lib/Upstream/Patterns.cpp does not list.
// RUN: prev-opt --canonicalize --stats %s 2>&1 | FileCheck %s --implicit-check-not='not reviewed'
// CHECK-LABEL: func @uses_every_dialect
// CHECK-NEXT:  return

func.func @uses_every_dialect() {
  %true = arith.constant true
  %index = index.constant 0
  %poison = ub.poison : i64
  %undefined = llvm.mlir.undef : i64
  %slot = memref.alloca() : memref<i64>
  scf.if %true { cf.assert %true, "holds" }
  return
}
