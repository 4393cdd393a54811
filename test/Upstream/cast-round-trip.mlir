// A cast to a narrow type and back loses bits.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "65541"
// STDOUT: "5"
// CHECK: ours: 5{{$}}
// CHECK: upstream: 65541{{$}}

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %read = func.call @prev.getInt() : () -> i64
  %whole = index.castu %read : i64 to index
  %half = arith.index_castui %whole : index to i16
  %back = arith.index_castui %half : i16 to index
  %wide = index.castu %back : index to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
