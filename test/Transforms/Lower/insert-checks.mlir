// RUN: prev-opt --prev-insert-checks %s | FileCheck %s

!row = !prev.array<4 x i64>

// CHECK-LABEL: func @through_pointer
// CHECK:      %[[SET:.*]] = prev.cmp ne %arg0, %null
// CHECK-NEXT: prev.check %[[SET]], "null pointer dereferenced"
// CHECK:      %[[IN:.*]] = arith.cmpi ult, %arg1, %c4_i64
// CHECK-NEXT: prev.check %[[IN]], "index out of bounds for an array of length 4"
// CHECK-NEXT: prev.element
// CHECK-NEXT: prev.load
func.func @through_pointer(%p: !prev.ptr<!row>, %i: i64) -> i64 {
  %e = prev.element %p[%i] : !row
  %0 = prev.load %e : i64
  return %0 : i64
}

// CHECK-LABEL: func @copy
// CHECK: prev.cmp ne %arg0
// CHECK-NOT: prev.cmp
// CHECK: prev.copy
func.func @copy(%p: !prev.ptr<!row>) {
  %a = prev.var "a" : !row
  prev.copy %p to %a : !row
  return
}

// CHECK-LABEL: func @never_null
// CHECK-NOT: prev.check
func.func @never_null(%n: i64) {
  prev.compound {
    %x = prev.var "x" : i64
    prev.func @f() captures(%y = %x : i64) {
      %0 = prev.load %y : i64
      prev.return
    }
    prev.store %n, %x : i64
  }
  return
}
