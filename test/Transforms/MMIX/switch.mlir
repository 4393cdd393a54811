// RUN: prev-opt --convert-llvm-to-mmix %s | FileCheck %s

// Below 1 there is room for only one value, which needs no test.
// CHECK-LABEL: func @dense
// CHECK: mmix.cmpu %arg0, 1
// CHECK-NOT: mmix.branch {{.*}} %arg0
// CHECK: mmix.cmpu %arg0, 2
// CHECK-NOT: mmix.{{cmpu|branch .* %arg0}}
llvm.func @dense(%key: i64) -> i64 {
  llvm.switch %key : i64, ^other [0: ^hit, 1: ^hit, 2: ^hit]
^hit:
  llvm.return %key : i64
^other:
  llvm.unreachable
}

// With gaps, each case has its own.
// CHECK-LABEL: func @sparse
// CHECK-DAG: mmix.cmpu %arg0, 10
// CHECK-DAG: mmix.cmpu %arg0, 20
// CHECK-DAG: mmix.cmpu %arg0, 30
llvm.func @sparse(%key: i64) -> i64 {
  llvm.switch %key : i64, ^other [10: ^hit, 20: ^hit, 30: ^hit]
^hit:
  llvm.return %key : i64
^other:
  llvm.unreachable
}
