// RUN: prev-opt --split-input-file --verify-diagnostics --convert-llvm-to-mmix %s

llvm.func @f(%n: i64) {
  // expected-error @+1 {{MMIX cannot take the type 'f64' of 'llvm.sitofp'}}
  %0 = llvm.sitofp %n : i64 to f64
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
  // expected-error @+1 {{'llvm.alloca' that varies in size}}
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

// expected-error @+1 {{cannot take a variadic function}}
llvm.func @f(%n: i64, ...) {
  llvm.return
}

// -----

// expected-error @+1 {{'llvm.byval' parameter}}
llvm.func @f(%p: !llvm.ptr {llvm.byval = i64}) {
  llvm.return
}

// -----

llvm.func @puts()
llvm.func @f() {
  // expected-error @+1 {{'puts' has no body, and MMIX has no C library}}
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

// expected-error @+1 {{cannot take the type 'f32' of a global}}
llvm.mlir.global internal @g(1.0 : f32) : f32

// -----

// expected-error @+1 {{cannot take the initial value of 'g'}}
llvm.mlir.global external @g() : i64
