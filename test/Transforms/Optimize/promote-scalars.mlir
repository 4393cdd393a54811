// RUN: prev-opt --prev-promote-scalars %s | FileCheck %s

// CHECK-LABEL: func @branch
// CHECK-NEXT: %[[ZERO:.*]] = arith.constant 0
// CHECK-NEXT: %[[X:.*]] = scf.if %arg0 -> (i64) {
// CHECK-NEXT:   scf.yield %arg1
// CHECK-NEXT: } else {
// CHECK-NEXT:   scf.yield %[[ZERO]]
// CHECK-NEXT: }
// CHECK-NEXT: return %[[X]]
func.func @branch(%c: i1, %n: i64) -> i64 {
  %x = prev.var "x" : i64
  scf.if %c {
    prev.store %n, %x : i64
  }
  %0 = prev.load %x : i64
  return %0 : i64
}

// The loop carries `sum`. It does not carry `t`, which is written before it is
// read, nor `fresh`, which is zero in each iteration.
// CHECK-LABEL: func @loop
// CHECK:      %[[END:.*]] = scf.while (%[[IN:.*]] = %{{[^,]*}}) : (i64) -> i64 {
// CHECK-NEXT:   scf.condition(%arg0) %[[IN]]
// CHECK:      ^bb0(%[[SUM:.*]]: i64):
// CHECK-NEXT:   %[[FRESH:.*]] = arith.constant 0
// CHECK-NEXT:   %[[NEXT:.*]] = arith.addi %[[SUM]], %[[FRESH]]
// CHECK-NEXT:   scf.yield %[[NEXT]]
// CHECK:      return %[[END]]
func.func @loop(%c: i1) -> i64 {
  %sum = prev.var "sum" : i64
  %t = prev.var "t" : i64
  scf.while : () -> () {
    scf.condition(%c)
  } do {
    %fresh = prev.var "fresh" : i64
    %0 = prev.load %sum : i64
    prev.store %0, %t : i64
    %1 = prev.load %t : i64
    %2 = prev.load %fresh : i64
    %3 = arith.addi %1, %2 : i64
    prev.store %3, %sum : i64
    prev.store %3, %fresh : i64
    scf.yield
  }
  %4 = prev.load %sum : i64
  return %4 : i64
}

// CHECK-LABEL: func @for_loop
// CHECK: %[[R:.*]]:2 = scf.for %[[I:.*]] = {{.*}} iter_args(%[[A:.*]] = %arg0, %{{.*}} = %c0_i64)
// CHECK-NEXT: scf.yield %[[A]], %[[I]]
// CHECK: return %[[R]]#0, %[[R]]#1
func.func @for_loop(%n: i64) -> (i64, i64) {
  %last = prev.var "last" : i64
  %0 = scf.for %i = %n to %n step %n iter_args(%a = %n) -> i64 : i64 {
    prev.store %i, %last : i64
    scf.yield %a : i64
  }
  %1 = prev.load %last : i64
  return %0, %1 : i64, i64
}

// CHECK-LABEL: func @through_pointer
// CHECK-NOT: prev.var
// CHECK: return %arg0
func.func @through_pointer(%n: i64) -> i64 {
  %x = prev.var "x" : i64
  %p = prev.var "p" : !prev.ptr<i64>
  prev.store %x, %p : !prev.ptr<i64>
  %0 = prev.load %p : !prev.ptr<i64>
  prev.store %n, %0 : i64
  %1 = prev.load %x : i64
  return %1 : i64
}

// CHECK-LABEL: func @kept
// CHECK: prev.var "escapes"
// CHECK: prev.var "elsewhere"
func.func @kept(%c: i1) -> !prev.ptr<i64> {
  %escapes = prev.var "escapes" : i64
  %elsewhere = prev.var "elsewhere" : i1
  prev.if %c {
    prev.store %c, %elsewhere : i1
  }
  return %escapes : !prev.ptr<i64>
}
