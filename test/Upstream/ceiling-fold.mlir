// The fold negates the dividend, which the least integer does not survive.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDOUT: "-4611686018427387904"
// CHECK: ours: -4611686018427387904{{$}}
// CHECK: upstream: 4611686018427387904{{$}}

func.func private @prev.putInt(i64)

func.func @main() {
  %least = index.constant -9223372036854775808
  %two = index.constant 2
  %quotient = index.ceildivs %least, %two
  %wide = index.casts %quotient : index to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
