// A negative case is printed in a form that does not read back.
// RUN: %expect %s
// RUN: %both_opts %s  | FileCheck %s
// STDIN: "-2"
// STDOUT: "1"
// CHECK: ours: 1{{$}}
// CHECK: upstream: {{.*}}error

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %one = arith.constant 1 : i64
  %read = func.call @prev.getInt() : () -> i64
  cf.switch %read : i64, [default: ^other, -2: ^found]
^other:
  return
^found:
  func.call @prev.putInt(%one) : (i64) -> ()
  return
}
