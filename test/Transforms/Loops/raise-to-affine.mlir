// RUN: prev-opt --split-input-file --verify-diagnostics --prev-raise-to-affine --mlir-print-local-scope %s | FileCheck %s

// Two names of one global become one value, and a bound may follow a counter.
// CHECK-LABEL: func @triangle
// CHECK:      %[[A:.*]] = memref.get_global @a
// CHECK:      affine.for %[[I:.*]] = 0 to %{{.*}} {
// CHECK-NEXT:   affine.for %[[J:.*]] = 0 to affine_map<(d0) -> (d0 + 1)>(%[[I]]) {
// CHECK-NEXT:     affine.load %[[A]][%[[I]], %[[J]] + 1]
// CHECK-NEXT:     affine.store %{{.*}}, %[[A]][%[[J]], %[[I]] floordiv 4]
memref.global "private" @a : memref<9x9xi64> = dense<0>
func.func @triangle(%n: i64) {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c4 = arith.constant 4 : i64
  %a = memref.get_global @a : memref<9x9xi64>
  scf.for %i = %c0 to %n step %c1 : i64 {
    %end = arith.addi %i, %c1 : i64
    scf.for %j = %c0 to %end step %c1 : i64 {
      %b = memref.get_global @a : memref<9x9xi64>
      %next = arith.addi %j, %c1 : i64
      %quarter = arith.divsi %i, %c4 : i64
      %0 = arith.index_cast %i : i64 to index
      %1 = arith.index_cast %next : i64 to index
      %2 = arith.index_cast %j : i64 to index
      %3 = arith.index_cast %quarter : i64 to index
      %x = memref.load %a[%0, %1] : memref<9x9xi64>
      memref.store %x, %b[%2, %3] : memref<9x9xi64>
    }
  }
  return
}

// -----

// A nest in a loop that stays gets a function, and so does one after a call.
// CHECK-LABEL: func private @apart.loops(
// CHECK:       affine.for {{.*}} iter_args
// CHECK-LABEL: func private @apart.loops_
// CHECK:       affine.for
// CHECK-LABEL: func @apart
// CHECK:       affine.for
// CHECK:       affine.for
// CHECK:       scf.while
// CHECK-NEXT:    call @apart.loops(
// CHECK:       call @apart.loops_
func.func @apart(%m: memref<8xindex>, %first: index) {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  %c8 = arith.constant 8 : index
  scf.for %i = %c0 to %c8 step %c1 { memref.store %i, %m[%i] : memref<8xindex> }
  scf.for %i = %c1 to %c8 step %c1 { memref.store %c1, %m[%i] : memref<8xindex> }
  // expected-remark @+1 {{the number of its turns is not known when it starts}}
  scf.while (%n = %first) : (index) -> index {
    %last = scf.for %i = %c0 to %n step %c1 iter_args(%old = %c0) -> index {
      %x = memref.load %m[%i] : memref<8xindex>
      scf.yield %x : index
    }
    %goesOn = arith.cmpi ne, %last, %c0 : index
    scf.condition(%goesOn) %last : index
  } do {
  ^bb0(%n: index):
    scf.yield %n : index
  }
  scf.for %i = %c0 to %c8 step %c1 { memref.store %c0, %m[%i] : memref<8xindex> }
  return
}

// -----

// CHECK-LABEL: func @left_alone
// CHECK-NOT: affine.for
func.func private @unknown()
func.func @left_alone(%a: memref<8xindex>, %b: memref<8xindex>, %n: index, %byte: i8) {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  %c8 = arith.constant 8 : index
  // With 2^61 as the counter, this would wrap to element 0.
  // expected-remark @+1 {{a subscript is not affine, or may wrap}}
  scf.for %i = %n to %c8 step %c1 {
    %scaled = arith.muli %i, %c8 : index
    // expected-note @+1 {{it is here}}
    memref.store %i, %a[%scaled] : memref<8xindex>
  }
  %zero = arith.constant 0 : i8
  %one = arith.constant 1 : i8
  %many = arith.constant 100 : i8
  // expected-remark @+1 {{a subscript is not affine, or may wrap}}
  scf.for %i = %zero to %many step %one : i8 {
    %wrapped = arith.addi %i, %byte : i8
    %index = arith.index_cast %wrapped : i8 to index
    // expected-note @+1 {{it is here}}
    memref.store %c0, %a[%index] : memref<8xindex>
  }
  // expected-remark @+1 {{a subscript is not affine, or may wrap}}
  scf.for %i = %c0 to %c8 step %c1 iter_args(%carried = %c0) -> index {
    // expected-note @+1 {{it is here}}
    %x = memref.load %a[%carried] : memref<8xindex>
    scf.yield %x : index
  }
  // expected-remark @+1 {{a bound is not affine, or may wrap}}
  scf.for unsigned %i = %c0 to %n step %c1 {
    memref.store %i, %a[%c0] : memref<8xindex>
  }
  // expected-remark @+1 {{a step is not a constant}}
  scf.for %i = %c0 to %c8 step %n {
    memref.store %i, %a[%i] : memref<8xindex>
  }
  // expected-remark @+1 {{two of its memrefs may overlap}}
  scf.for %i = %c0 to %c8 step %c1 {
    %x = memref.load %a[%i] : memref<8xindex>
    // expected-note @+1 {{it is here}}
    memref.store %x, %b[%i] : memref<8xindex>
  }
  // expected-remark @+1 {{it calls a function that may access the same memory}}
  scf.for %i = %c0 to %c8 step %c1 {
    memref.store %i, %a[%i] : memref<8xindex>
    // expected-note @+1 {{it is here}}
    func.call @unknown() : () -> ()
  }
  return
}

// -----

// Tiling would change the order of the output, so only the inner loop is raised.
// CHECK-LABEL: func private @prints.loops
// CHECK:       affine.for
// CHECK-LABEL: func @prints
// CHECK:       scf.for
func.func private @prev.putInt(i64)
memref.global "private" @a : memref<8x8xi64> = dense<0>
func.func @prints() {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  %c8 = arith.constant 8 : index
  %a = memref.get_global @a : memref<8x8xi64>
  // expected-remark @+1 {{it holds both a loop and a call whose order matters}}
  scf.for %i = %c0 to %c8 step %c1 {
    scf.for %j = %c0 to %c8 step %c1 {
      %x = memref.load %a[%i, %j] : memref<8x8xi64>
      // expected-note @+1 {{it is here}}
      func.call @prev.putInt(%x) : (i64) -> ()
    }
  }
  return
}

// -----

// What stands between two nests stays behind, as a later subscript needs it.
// CHECK-LABEL: func @between
// CHECK:      affine.apply
// CHECK-NEXT: call @between.loops
// CHECK-NEXT: affine.store
func.func @between(%m: memref<8xindex>) {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  affine.for %k = 0 to 4 {
    scf.for %i = %c0 to %k step %c1 { memref.store %i, %m[%i] : memref<8xindex> }
    %next = affine.apply affine_map<(k) -> (k + 1)>(%k)
    scf.for %i = %c1 to %k step %c1 { memref.store %k, %m[%i] : memref<8xindex> }
    affine.store %k, %m[%next] : memref<8xindex>
  }
  return
}
