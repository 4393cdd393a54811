// The lowering adds a -1 whose upper bits are zeros.
// RUN: %expect %s
// RUN: mlir-opt --arith-expand %s -o %t.mlir
// RUN: echo -7 | prev run --target=interp %t.mlir | FileCheck %s
// STDIN: "-7"
// STDOUT: "-1"
// CHECK: {{^}}0

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %word = func.call @prev.getInt() : () -> i64
  %a = arith.extsi %word : i64 to i128
  %b = arith.constant 3 : i128
  %quotient = arith.floordivsi %a, %b : i128
  %count = arith.constant 64 : i128
  %upper = arith.shrui %quotient, %count : i128
  %result = arith.trunci %upper : i128 to i64
  func.call @prev.putInt(%result) : (i64) -> ()
  return
}
