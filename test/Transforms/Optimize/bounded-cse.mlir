// RUN: prev-opt --prev-bounded-cse %s | FileCheck %s

// CHECK-LABEL: func @twice
// CHECK-NEXT: %[[X:.*]] = prev.load
// CHECK-NEXT: arith.addi %[[X]], %[[X]]
func.func @twice(%p: !prev.ptr<i64>) -> i64 {
  %0 = prev.load %p : i64
  %1 = prev.load %p : i64
  %2 = arith.addi %0, %1 : i64
  return %2 : i64
}
