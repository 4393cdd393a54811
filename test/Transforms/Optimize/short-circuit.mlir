// RUN: prev-opt %s --prev-short-circuit | FileCheck %s

prev.global "private" @g : i1
func.func private @reads() -> i1 {
  %g = prev.address_of @g : i1
  %0 = prev.load %g : i1
  return %0 : i1
}
func.func private @writes(%x: i1) -> i1 {
  %g = prev.address_of @g : i1
  prev.store %x, %g : i1
  return %x : i1
}
func.func private @fails(%x: i1) -> i1 {
  prev.check %x, "no"
  return %x : i1
}
func.func private @recurses() -> i1 {
  %0 = func.call @recurses() : () -> i1
  return %0 : i1
}

// CHECK-LABEL: @skipped
// CHECK: scf.if %arg0
// CHECK-NEXT: scf.yield %true
// CHECK-NEXT: else
// CHECK-NEXT: call @reads
func.func @skipped(%a: i1) {
  %0 = func.call @reads() : () -> i1
  %1 = arith.ori %a, %0 : i1
  scf.if %1 {}
  return
}

// CHECK-LABEL: @kept
// CHECK-COUNT-6: arith.andi
func.func @kept(%a: i1) -> i1 {
  %0 = func.call @writes(%a) : (i1) -> i1
  %1 = arith.andi %a, %0 : i1
  scf.if %1 {}
  %2 = func.call @fails(%a) : (i1) -> i1
  %3 = arith.andi %a, %2 : i1
  scf.if %3 {}
  %4 = func.call @recurses() : () -> i1
  %5 = arith.andi %a, %4 : i1
  scf.if %5 {}
  // The read may not move past the write.
  %6 = func.call @reads() : () -> i1
  %7 = func.call @writes(%a) : (i1) -> i1
  %8 = arith.andi %7, %6 : i1
  scf.if %8 {}
  // One load is cheaper than a branch.
  %g = prev.address_of @g : i1
  %9 = prev.load %g : i1
  %10 = arith.andi %a, %9 : i1
  scf.if %10 {}
  // Nothing branches on this, so its left side may be poison.
  %11 = func.call @reads() : () -> i1
  %12 = arith.andi %a, %11 : i1
  return %12 : i1
}
