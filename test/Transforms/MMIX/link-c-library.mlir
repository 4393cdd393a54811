// RUN: prev-opt --split-input-file --mmix-link-c-library %s | FileCheck %s

// What needs nothing is left alone, and states no byte order.
// CHECK:      module {
// CHECK-NEXT:   llvm.func @malloc(i64) -> !llvm.ptr
llvm.func @malloc(i64) -> !llvm.ptr
llvm.func @plain(%size: i64) -> !llvm.ptr {
  %0 = llvm.call @malloc(%size) : (i64) -> !llvm.ptr
  llvm.return %0 : !llvm.ptr
}

// -----

// Only what is reached comes in, and a word is cut to the library's `int`.
// CHECK:       module attributes {llvm.data_layout = "e
// CHECK-LABEL: llvm.func @words(
// CHECK:         %[[INT:.*]] = llvm.trunc
// CHECK:         llvm.call @toupper(%[[INT]])
// CHECK-NOT:   @tolower
// CHECK:       llvm.func internal @toupper(
llvm.func @toupper(i64) -> i64
llvm.func @words(%c: i64) -> i64 {
  %0 = llvm.call @toupper(%c) : (i64) -> i64
  llvm.return %0 : i64
}

// -----

// CHECK-LABEL: llvm.func @variadic(%{{.*}}: i64, %{{.*}}: !llvm.ptr)
// CHECK-LABEL: llvm.func @caller(
// CHECK:         %[[CELLS:.*]] = llvm.alloca {{.*}} !llvm.array<2 x i64>
// CHECK:         llvm.call @variadic(%{{.*}}, %[[CELLS]])
llvm.func @variadic(%n: i64, ...) {
  llvm.return
}
llvm.func @caller(%n: i64, %x: f64, %c: i32) {
  llvm.call @variadic(%n, %x, %c) vararg(!llvm.func<void (i64, ...)>) : (i64, f64, i32) -> ()
  llvm.return
}

// -----

// Only a call that may lead to `longjmp` is followed by a test.
// CHECK-LABEL: llvm.func @middle(
// CHECK:         llvm.call @harmless()
// CHECK-NEXT:    llvm.call @jumping(
// CHECK-NEXT:    llvm.load
// CHECK:         llvm.cond_br
// CHECK:         llvm.call @harmless()
// CHECK-NEXT:    llvm.return
llvm.func @longjmp(!llvm.ptr, i32)
llvm.func @harmless() {
  llvm.return
}
llvm.func @jumping(%buffer: !llvm.ptr, %value: i32) {
  llvm.call @longjmp(%buffer, %value) : (!llvm.ptr, i32) -> ()
  llvm.unreachable
}
llvm.func @middle(%buffer: !llvm.ptr, %value: i32) {
  llvm.call @harmless() : () -> ()
  llvm.call @jumping(%buffer, %value) : (!llvm.ptr, i32) -> ()
  llvm.call @harmless() : () -> ()
  llvm.return
}
