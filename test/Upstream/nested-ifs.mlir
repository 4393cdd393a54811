// CombineNestedIfs tests the inner condition where the outer one guards it.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "64"
// STDOUT: "7"
// CHECK: ours: 7{{$}}
// CHECK: upstream: {{.*}}poison

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %one = arith.constant 1 : i64
  %seven = arith.constant 7 : i64
  %width = arith.constant 64 : i64
  %amount = func.call @prev.getInt() : () -> i64
  %fits = arith.cmpi ult, %amount, %width : i64
  %bit = arith.shli %one, %amount : i64
  %large = arith.cmpi ugt, %bit, %seven : i64
  scf.if %fits {
    scf.if %large { func.call @prev.putInt(%bit) : (i64) -> () }
  }
  func.call @prev.putInt(%seven) : (i64) -> ()
  return
}
