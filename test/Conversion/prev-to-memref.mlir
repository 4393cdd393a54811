// RUN: prev-opt --convert-prev-to-memref %s | FileCheck %s

!row = !prev.array<3 x i1>
!grid = !prev.array<2 x !row>

// CHECK:      memref.global "private" @grid : memref<2x3xi8> = dense<0>
// CHECK-NEXT: prev.global @public
// CHECK-NEXT: prev.global "private" @leaked
// CHECK-NEXT: prev.global "private" @tainted
prev.global "private" @grid : !grid
prev.global @public : !row
prev.global "private" @leaked : !row
prev.global "private" @tainted : !row

// CHECK-LABEL: func private @read(%arg0: memref<2x3xi8>, %arg1: i64, %arg2: i64)
// CHECK-NEXT: %[[I:.*]] = arith.index_cast %arg1
// CHECK-NEXT: %[[J:.*]] = arith.index_cast %arg2
// CHECK-NEXT: %[[BYTE:.*]] = memref.load %arg0[%[[I]], %[[J]]]
// CHECK-NEXT: arith.trunci %[[BYTE]] overflow<nuw> : i8 to i1
func.func private @read(%g: !prev.ptr<!grid>, %i: i64, %j: i64) -> i1 {
  %r = prev.element %g[%i] : !grid
  %e = prev.element %r[%j] : !row
  %0 = prev.load %e : i1
  return %0 : i1
}

// CHECK-LABEL: func @callers
// CHECK-NEXT: %[[GRID:.*]] = memref.get_global @grid
// CHECK-NEXT: call @read(%[[GRID]],
// CHECK-NEXT: %[[OWN:.*]] = memref.alloca() {prev.var = "own"} : memref<2x3xi8>
// CHECK:      scf.for %[[I:.*]] = %c0 to %c2
// CHECK:        scf.for %[[J:.*]] = %{{.*}} to %c3
// CHECK:          memref.store %c0_i8, %[[OWN]][%[[I]], %[[J]]]
// CHECK:      call @read(%[[OWN]],
func.func @callers(%i: i64) {
  %grid = prev.address_of @grid : !grid
  %0 = call @read(%grid, %i, %i) : (!prev.ptr<!grid>, i64, i64) -> i1
  %own = prev.var "own" : !grid
  %1 = call @read(%own, %i, %i) : (!prev.ptr<!grid>, i64, i64) -> i1
  return
}

// One caller passes an unknown pointer, so no argument changes its layout.
// CHECK-LABEL: func private @take(%arg0: !prev.ptr<!prev.array<3 x i1>>)
func.func private @take(%r: !prev.ptr<!row>) {
  return
}

// CHECK-LABEL: func @kept
// CHECK-NOT: memref
func.func @kept(%unknown: !prev.ptr<!row>, %i: i64) -> !prev.ptr<i1> {
  %public = prev.address_of @public : !row
  %pointers = prev.var "pointers" : !prev.array<2 x !prev.ptr<i8>>
  %tainted = prev.address_of @tainted : !row
  call @take(%tainted) : (!prev.ptr<!row>) -> ()
  call @take(%unknown) : (!prev.ptr<!row>) -> ()
  %leaked = prev.address_of @leaked : !row
  %e = prev.element %leaked[%i] : !row
  return %e : !prev.ptr<i1>
}
