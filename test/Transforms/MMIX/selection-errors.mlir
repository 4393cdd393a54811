// RUN: prev-opt --split-input-file --verify-diagnostics --convert-llvm-to-mmix %s

llvm.func @f(%n: i64) {
  // expected-error @+1 {{MMIX cannot take the type 'f80' of 'llvm.sitofp'}}
  %0 = llvm.sitofp %n : i64 to f80
  llvm.return
}

// -----

llvm.func @f(%n: i128) {
  // expected-error @+1 {{MMIX cannot take 'llvm.udiv' of type 'i128'}}
  %0 = llvm.udiv %n, %n : i128
  llvm.return
}

// -----

llvm.func @f() {
  // expected-error @+1 {{MMIX cannot take 'llvm.intr.debugtrap'}}
  llvm.intr.debugtrap
  llvm.return
}

// -----

llvm.func @f(%n: i64) {
  // expected-error @+1 {{varies in size or is in a loop; run --mmix-legalize}}
  %0 = llvm.alloca %n x i8 : (i64) -> !llvm.ptr
  llvm.return
}

// -----

llvm.func @f() {
  %n = llvm.mlir.constant(144115188075855872 : i64) : i64
  // expected-error @+1 {{are too large}}
  %0 = llvm.alloca %n x i8 : (i64) -> !llvm.ptr
  llvm.return
}

// -----

// expected-error @+1 {{is variadic; run --mmix-link-c-library}}
llvm.func @f(%n: i64, ...) {
  llvm.return
}

// -----

// expected-error @+1 {{has a 'byval' parameter}}
llvm.func @f(%p: !llvm.ptr {llvm.byval = i64}) {
  llvm.return
}

// -----

llvm.func @puts()
llvm.func @f() {
  // expected-error @+1 {{'puts' has no body; if it is C's, run --mmix-link-c-library}}
  llvm.call @puts() : () -> ()
  llvm.return
}

// -----

llvm.func @prev.trap.x()
llvm.func @f() {
  // expected-error @+1 {{a trap is named}}
  llvm.call @prev.trap.x() : () -> ()
  llvm.return
}

// -----

// expected-error @+1 {{cannot take the type 'f16' of a global}}
llvm.mlir.global internal @g(1.0 : f16) : f16

// -----

// expected-error @+1 {{cannot take the initial value of 'g'}}
llvm.mlir.global external @g() : i64

// -----

// expected-error @+1 {{MMIX is big-endian, and this module is not}}
module attributes {llvm.data_layout = "e"} {}
