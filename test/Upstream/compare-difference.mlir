// A difference wraps, so its sign does not say which operand is less.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "-9223372036854775807 2"
// STDOUT: "0"
// CHECK: ours: 0{{$}}
// CHECK: upstream: 1{{$}}

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %zero = index.constant 0
  %first = func.call @prev.getInt() : () -> i64
  %second = func.call @prev.getInt() : () -> i64
  %a = index.casts %first : i64 to index
  %b = index.casts %second : i64 to index
  %difference = index.sub %a, %b
  %negative = index.cmp slt(%difference, %zero)
  %wide = arith.extui %negative : i1 to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
