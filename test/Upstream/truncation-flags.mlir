// Only the second of two truncations promises to lose no bits.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "65539"
// STDOUT: "3"
// CHECK: ours: 3{{$}}
// CHECK: upstream: {{.*}}poison

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %read = func.call @prev.getInt() : () -> i64
  %half = arith.trunci %read : i64 to i16
  %byte = arith.trunci %half overflow<nsw> : i16 to i8
  %wide = arith.extsi %byte : i8 to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
