// The sum of two constants wraps, though neither addition does.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "-30000"
// STDOUT: "10000"
// CHECK: ours: 10000{{$}}
// CHECK: upstream: {{.*}}poison

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %step = arith.constant 20000 : i16
  %read = func.call @prev.getInt() : () -> i64
  %low = arith.trunci %read : i64 to i16
  %middle = arith.addi %low, %step overflow<nsw> : i16
  %high = arith.addi %middle, %step overflow<nsw> : i16
  %wide = arith.extsi %high : i16 to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
