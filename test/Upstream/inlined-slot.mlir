// An inlined slot must not take more stack each time round.
// RUN: %expect %s
// STDIN: "20000"
// STDOUT: "1"
// RUN: prev-opt --inline --prev-hoist-slots %s | FileCheck %s
// RUN: mlir-opt --inline %s | FileCheck %s --check-prefix=UPSTREAM
// CHECK:         memref.alloca
// CHECK:         scf.while
// UPSTREAM:      scf.while
// UPSTREAM-NEXT: memref.alloca

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func private @decrease(%n: i64) -> i64 {
  %table = memref.alloca() : memref<65536xi64>
  %one = arith.constant 1 : i64
  %place = arith.index_cast %n : i64 to index
  memref.store %one, %table[%place] : memref<65536xi64>
  %step = memref.load %table[%place] : memref<65536xi64>
  %less = arith.subi %n, %step : i64
  return %less : i64
}

func.func @main() {
  %one = arith.constant 1 : i64
  %start = func.call @prev.getInt() : () -> i64
  %end = scf.while (%n = %start) : (i64) -> i64 {
    %less = func.call @decrease(%n) : (i64) -> i64
    %goes = arith.cmpi sgt, %less, %one : i64
    scf.condition(%goes) %less : i64
  } do {
  ^bb0(%n: i64):
    scf.yield %n : i64
  }
  func.call @prev.putInt(%end) : (i64) -> ()
  return
}
