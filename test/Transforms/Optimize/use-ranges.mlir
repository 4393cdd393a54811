// RUN: prev-opt %s --prev-use-ranges | FileCheck %s

// CHECK-LABEL: @guarded
func.func @guarded(%x: i64, %d: i64) -> (i64, i64, i64) {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c100 = arith.constant 100 : i64
  %small = arith.cmpi ult, %x, %c100 : i64
  %r:2 = scf.if %small -> (i64, i64) {
    // CHECK: arith.addi {{.*}} overflow<nsw, nuw>
    %0 = arith.addi %x, %c1 : i64
    // CHECK: arith.subi {{.*}} overflow<nsw> :
    %1 = arith.subi %x, %c1 : i64
    // CHECK: arith.remui {{.*}} : i32
    %2 = prev.rem floor %c100, %0
    // The dividend may be -1.
    // CHECK: prev.div floor
    %3 = prev.div floor %1, %c100
    // A divisor that may be zero keeps its check.
    // CHECK: prev.check {{.*}} "division by zero"
    // CHECK: arith.divui
    %4 = prev.div trunc %2, %x
    scf.yield %3, %4 : i64, i64
  } else {
    scf.yield %c0, %c0 : i64, i64
  }
  // Outside the test nothing is known.
  // CHECK: arith.addi %arg0, %c1_i64 : i64
  %5 = arith.addi %x, %c1 : i64
  return %r#0, %r#1, %5 : i64, i64, i64
}

// The quotient of the least integer and -1 is negative.
// CHECK-LABEL: @wrapping_quotient
// CHECK: %[[SIGN:.*]] = arith.cmpi sge
// CHECK: return %[[SIGN]]
func.func @wrapping_quotient(%x: i64) -> i1 {
  %c0 = arith.constant 0 : i64
  %m1 = arith.constant -1 : i64
  %negative = arith.minsi %x, %m1 : i64
  %0 = prev.div trunc %negative, %m1
  %1 = arith.cmpi sge, %0, %c0 : i64
  return %1 : i1
}

// A read just before an array must not cost a program its test.
// CHECK-LABEL: @read_before_test
// CHECK: %[[INSIDE:.*]] = arith.cmpi sge
// CHECK: return %[[INSIDE]]
func.func @read_before_test(%a: !prev.ptr<!prev.array<4 x i64>>, %i: i64) -> i1 {
  %c0 = arith.constant 0 : i64
  %e = prev.element %a[%i] : !prev.array<4 x i64>
  %0 = prev.load %e : i64
  %1 = arith.cmpi sge, %i, %c0 : i64
  return %1 : i1
}
