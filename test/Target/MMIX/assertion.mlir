// RUN: %expect %s
// STDOUT: "it failed\n"
// STDERR: "runtime error: the program was aborted"
// EXIT: 70

func.func @main() {
  %false = arith.constant false
  cf.assert %false, "it failed"
  return
}
