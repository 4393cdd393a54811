// RUN: prev-opt %s | prev-opt | FileCheck %s
// RUN: prev-opt --mlir-print-op-generic %s | prev-opt | FileCheck %s
// RUN: prev-opt --emit-bytecode %s | prev-opt | FileCheck %s

// What users have stored must still open. Never regenerate this file.
// RUN: prev-opt %S/Inputs/stored-0.1-unions-and-exits.mlirbc | FileCheck %s

// CHECK: !prev.record<"word" union (n: i64, c: i8)>
!word = !prev.record<"word" union (n: i64, c: i8)>

// CHECK-LABEL: func @exits
// CHECK-NEXT: prev.block @outer {
// CHECK-NEXT:   prev.block @inner {
// CHECK-NEXT:     prev.leave @outer
func.func @exits(%word: !prev.ptr<!word>) {
  prev.block @outer {
    prev.block @inner {
      prev.leave @outer
    }
  }
  return
}
