// The verifier takes the greatest integer for a case that it has seen.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "9223372036854775807"
// STDOUT: "1"
// CHECK: ours: 1{{$}}
// CHECK: upstream: mlir-opt fails: {{.*}} duplicate case value

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %one = arith.constant 1 : i64
  %read = func.call @prev.getInt() : () -> i64
  %key = index.casts %read : i64 to index
  scf.index_switch %key
  case 0 { scf.yield }
  case 9223372036854775807 {
    func.call @prev.putInt(%one) : (i64) -> ()
    scf.yield
  }
  default { func.call @prev.putInt(%read) : (i64) -> () }
  return
}
