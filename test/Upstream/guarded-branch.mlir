// A branch counts as safe to run ahead of its loop, where it tests poison.
// RUN: %expect %s
// RUN: %both_opts %s --loop-invariant-code-motion | FileCheck %s
// STDIN: "0"
// STDOUT: "1"
// CHECK: ours: 1{{$}}
// CHECK: upstream: {{.*}}poison

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %zero = arith.constant 0 : i64
  %one = arith.constant 1 : i64
  %count = func.call @prev.getInt() : () -> i64
  %last = arith.subi %count, %one overflow<nuw> : i64
  %alone = arith.cmpi eq, %last, %zero : i64
  scf.for %i = %zero to %count step %one : i64 {
    %gaps = scf.if %alone -> i64 {
      scf.yield %one : i64
    } else {
      scf.yield %last : i64
    }
    func.call @prev.putInt(%gaps) : (i64) -> ()
  }
  func.call @prev.putInt(%one) : (i64) -> ()
  return
}
