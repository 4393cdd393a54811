// The translation to LLVM IR cuts each case to 64 bits.
// RUN: %expect %s
// STDIN: "1"
// STDOUT: "1"
// RUN: mlir-opt --convert-to-llvm --emit-bytecode %s | mlir-translate --mlir-to-llvmir | FileCheck %s
// CHECK:     switch i128
// CHECK-NOT: i128 18446744073709551616, label

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %width = arith.constant 64 : i128
  %read = func.call @prev.getInt() : () -> i64
  %wide = arith.extui %read : i64 to i128
  %key = arith.shli %wide, %width : i128
  "cf.switch"(%key)[^other, ^found] <{
    case_operand_segments = array<i32: 0>,
    case_values = dense<18446744073709551616> : vector<1xi128>,
    operandSegmentSizes = array<i32: 1, 0, 0>}> : (i128) -> ()
^other:
  return
^found:
  func.call @prev.putInt(%read) : (i64) -> ()
  return
}
