// RUN: prev-opt --canonicalize %s | FileCheck %s

// CHECK-LABEL: func @divide_constants
// CHECK: return %c-3_i64, %c-1_i64, %c-4_i64, %c1_i64, %c-9223372036854775808_i64, %c0_i64 :
func.func @divide_constants() -> (i64, i64, i64, i64, i64, i64) {
  %a = arith.constant -7 : i64
  %b = arith.constant 2 : i64
  %min = arith.constant -9223372036854775808 : i64
  %m1 = arith.constant -1 : i64
  %0 = prev.div trunc %a, %b
  %1 = prev.rem trunc %a, %b
  %2 = prev.div floor %a, %b
  %3 = prev.rem floor %a, %b
  %4 = prev.div floor %min, %m1
  %5 = prev.rem trunc %min, %m1
  return %0, %1, %2, %3, %4, %5 : i64, i64, i64, i64, i64, i64
}

// CHECK-LABEL: func @divide_by_one
// CHECK: return %arg0, %c0_i64
func.func @divide_by_one(%n: i64) -> (i64, i64) {
  %one = arith.constant 1 : i64
  %0 = prev.div trunc %n, %one
  %1 = prev.rem floor %n, %one
  return %0, %1 : i64, i64
}

// An unused division stays only if it may be an error.
// CHECK-LABEL: func @unused_divisions
// CHECK-NEXT: arith.constant 0
// CHECK-NEXT: prev.div trunc %c0_i64, %c0_i64
// CHECK-NEXT: prev.rem trunc %arg0, %arg0
// CHECK-NEXT: return
func.func @unused_divisions(%n: i64) {
  %zero = arith.constant 0 : i64
  %two = arith.constant 2 : i64
  %0 = prev.div trunc %zero, %zero
  %1 = prev.rem trunc %n, %n
  %2 = prev.div trunc %n, %two
  return
}

// CHECK-LABEL: func @casts
// CHECK-DAG: %[[LOW:.*]] = prev.cast %arg0 : i64 to i8
// CHECK-DAG: %[[WIDE:.*]] = prev.cast %[[LOW]] : i8 to i64
// CHECK: return %arg0, %[[WIDE]], %c255_i64, %null, %c0_i64 :
func.func @casts(%n: i64) -> (i64, i64, i64, !prev.ptr<i8>, i64) {
  %p = prev.cast %n : i64 to !prev.ptr<i8>
  %back = prev.cast %p : !prev.ptr<i8> to i64
  %low = prev.cast %n : i64 to i8
  %wide = prev.cast %low : i8 to i64
  %m1 = arith.constant -1 : i8
  %byte = prev.cast %m1 : i8 to i64
  %zero = arith.constant 0 : i64
  %null = prev.cast %zero : i64 to !prev.ptr<i8>
  %address = prev.cast %null : !prev.ptr<i8> to i64
  return %back, %wide, %byte, %null, %address : i64, i64, i64, !prev.ptr<i8>, i64
}

// CHECK-LABEL: func @compare
// CHECK: return %true, %false
func.func @compare(%p: !prev.ptr<i64>) -> (i1, i1) {
  %a = prev.null : !prev.ptr<i64>
  %b = prev.null : !prev.ptr<i64>
  %0 = prev.cmp ge %p, %p : !prev.ptr<i64>
  %1 = prev.cmp ne %a, %b : !prev.ptr<i64>
  return %0, %1 : i1, i1
}

// CHECK-LABEL: func @nothing_happens
// CHECK-NEXT: return
func.func @nothing_happens(%n: i64) {
  %true = arith.constant true
  prev.check %true, "never"
  %null = prev.null : !prev.ptr<i64>
  prev.del %null : i64
  %unused = prev.new : i64
  %x = prev.var "x" : i64
  prev.store %n, %x : i64
  return
}

// CHECK-LABEL: func @constant_condition
// CHECK-NEXT: prev.store %arg0, %arg2
// CHECK-NEXT: return
func.func @constant_condition(%n: i64, %p: !prev.ptr<i64>, %q: !prev.ptr<i64>) {
  %false = arith.constant false
  prev.if %false {
    prev.store %n, %p : i64
  } else {
    prev.store %n, %q : i64
  }
  return
}

// CHECK-LABEL: func @endless_loop
// CHECK: prev.while
func.func @endless_loop(%c: i1) {
  prev.while {
    prev.condition %c
  } do {
  }
  return
}
