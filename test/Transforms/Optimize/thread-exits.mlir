// RUN: prev-opt %s --prev-thread-exits | FileCheck %s

func.func private @test(i64) -> i1

// CHECK-LABEL: @search
// CHECK: ^[[HEADER:bb1]](
// CHECK: %[[FOUND:.*]] = func.call @test
// CHECK: cf.cond_br %[[FOUND]], ^[[LAST:bb[0-9]]], ^[[NEXT:bb[0-9]]]
// CHECK: ^[[LAST]]:
// CHECK-NEXT: arith.constant true
// CHECK: ^[[NEXT]]:
// CHECK-NEXT: %[[CLEAR:.*]] = arith.constant false
// CHECK-NEXT: cf.br ^[[HEADER]](%{{.*}}, %[[CLEAR]] :
func.func @search(%n: i64, %start: i1) -> i64 {
  %c1 = arith.constant 1 : i64
  %true = arith.constant true
  %r = scf.while (%i = %c1, %done = %start) : (i64, i1) -> i64 {
    %open = arith.xori %done, %true : i1
    %more = arith.cmpi slt, %i, %n : i64
    %both = arith.andi %open, %more : i1
    scf.condition(%both) %i : i64
  } do {
  ^bb0(%i: i64):
    %found = func.call @test(%i) : (i64) -> i1
    %next = arith.addi %i, %c1 : i64
    scf.yield %next, %found : i64, i1
  }
  return %r : i64
}

// Neither value of this flag ends the loop by itself.
// CHECK-LABEL: @either
// CHECK: scf.while
func.func @either(%n: i64, %start: i1) {
  scf.while (%flag = %start) : (i1) -> () {
    %more = func.call @test(%n) : (i64) -> i1
    %any = arith.ori %flag, %more : i1
    scf.condition(%any)
  } do {
    %found = func.call @test(%n) : (i64) -> i1
    scf.yield %found : i1
  }
  return
}
