// RUN: prev-opt --split-input-file --prev-create-entry-point %s | FileCheck %s

// CHECK: llvm.func internal @main
// CHECK: llvm.func @prev.main() -> i64
// CHECK-NEXT: %[[ZERO:.*]] = llvm.mlir.zero : i8
// CHECK-NEXT: %[[RESULT:.*]] = llvm.call @main(%[[ZERO]])
// CHECK-NEXT: %[[STATUS:.*]] = llvm.zext %[[RESULT]] : i8 to i64
// CHECK-NEXT: llvm.return %[[STATUS]]
llvm.func @main(%c: i8) -> i8 {
  llvm.return %c : i8
}

// -----

// CHECK: llvm.func @main()
// CHECK-NOT: @prev.main
llvm.func @main()
