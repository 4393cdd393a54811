// RUN: prev-opt --load-pass-plugin=%plugin --mask-remainders %s | FileCheck %s

// CHECK-LABEL: @tested
// CHECK: %[[SEVEN:.*]] = arith.constant 7
// CHECK: arith.andi %arg0, %[[SEVEN]]
func.func @tested(%x: i64) -> i1 {
  %zero = arith.constant 0 : i64
  %eight = arith.constant 8 : i64
  %rest = arith.remsi %x, %eight : i64
  %divides = arith.cmpi eq, %rest, %zero : i64
  return %divides : i1
}

// CHECK-LABEL: @returned
// CHECK: arith.remsi
func.func @returned(%x: i64) -> i64 {
  %eight = arith.constant 8 : i64
  %rest = arith.remsi %x, %eight : i64
  return %rest : i64
}
