// RUN: prev-opt --split-input-file --verify-diagnostics --convert-core-to-llvm %s | FileCheck %s

// CHECK: llvm.func @external(i8 {llvm.zeroext}, i64)
func.func private @external(i8, i64)

// CHECK: llvm.func internal @borrows(%arg0: !llvm.ptr, %arg1: i64)
// CHECK-NOT: llvm.sideeffect
// CHECK: llvm.load
func.func private @borrows(%m: memref<4xi64>, %i: index) -> i64 {
  llvm.call_intrinsic "llvm.sideeffect"() {prev.may_diverge} : () -> ()
  %0 = memref.load %m[%i] : memref<4xi64>
  return %0 : i64
}

// CHECK: llvm.func internal @frees(%arg0: !llvm.ptr, %arg1: !llvm.ptr,
func.func private @frees(%m: memref<4xi64>) {
  memref.dealloc %m : memref<4xi64>
  return
}

// CHECK: llvm.func @public(%arg0: !llvm.ptr, %arg1: !llvm.ptr,
func.func @public(%m: memref<4xi64>) {
  return
}

// -----

func.func @too_early(%c: i1) {
  // expected-error @+1 {{failed to legalize operation 'prev.check'}}
  prev.check %c, "oops"
  return
}
