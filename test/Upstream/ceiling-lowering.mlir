// The lowering negates the dividend, which the least integer does not survive.
// RUN: %expect %s
// RUN: mlir-opt --convert-to-llvm --reconcile-unrealized-casts %s -o %t.mlir
// RUN: echo -9223372036854775808 4 | prev run --target=interp %t.mlir | FileCheck %s
// STDIN: "-9223372036854775808 4"
// STDOUT: "-2305843009213693952"
// CHECK: {{^}}2305843009213693952

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %first = func.call @prev.getInt() : () -> i64
  %second = func.call @prev.getInt() : () -> i64
  %a = index.casts %first : i64 to index
  %b = index.casts %second : i64 to index
  %quotient = index.ceildivs %a, %b
  %wide = index.casts %quotient : index to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
