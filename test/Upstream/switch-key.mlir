// The lowering compares only the low 32 bits of the key.
// RUN: %expect %s
// RUN: %both_opts %s --convert-scf-to-cf | FileCheck %s
// STDIN: "4294967299"
// STDOUT: "4294967299"
// CHECK: ours: 4294967299{{$}}
// CHECK: upstream: 3{{$}}

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %read = func.call @prev.getInt() : () -> i64
  %key = index.casts %read : i64 to index
  scf.index_switch %key
  case 3 {
    %three = arith.constant 3 : i64
    func.call @prev.putInt(%three) : (i64) -> ()
    scf.yield
  }
  default { func.call @prev.putInt(%read) : (i64) -> () }
  return
}
