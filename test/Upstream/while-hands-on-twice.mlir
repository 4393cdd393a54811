// WhileMoveIfDown redirects only one of two uses of a result.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDIN: "3"
// STDOUT: "2211"
// CHECK: ours: 2211{{$}}
// CHECK: upstream: 2010{{$}}

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %zero = arith.constant 0 : i64
  %one = arith.constant 1 : i64
  %start = func.call @prev.getInt() : () -> i64
  scf.while (%left = %start) : (i64) -> (i64, i64) {
    %goes = arith.cmpi sgt, %left, %one : i64
    %less = scf.if %goes -> i64 {
      %step = arith.subi %left, %one : i64
      func.call @prev.putInt(%step) : (i64) -> ()
      scf.yield %step : i64
    } else {
      scf.yield %zero : i64
    }
    scf.condition(%goes) %less, %less : i64, i64
  } do {
  ^bb0(%next: i64, %shown: i64):
    func.call @prev.putInt(%shown) : (i64) -> ()
    scf.yield %next : i64
  }
  return
}
