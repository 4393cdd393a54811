// A remainder counts as safe to run ahead of its loop.
// RUN: %expect %s
// RUN: %both_opts %s --loop-invariant-code-motion | FileCheck %s
// STDIN: "0"
// STDOUT: "9"
// CHECK: ours: 9{{$}}
// CHECK: upstream: {{.*}}zero

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %zero = arith.constant 0 : i64
  %one = arith.constant 1 : i64
  %nine = arith.constant 9 : i64
  %parts = func.call @prev.getInt() : () -> i64
  scf.for %i = %zero to %parts step %one : i64 {
    %rest = arith.remsi %nine, %parts : i64
    func.call @prev.putInt(%rest) : (i64) -> ()
  }
  func.call @prev.putInt(%nine) : (i64) -> ()
  return
}
