// The distance between the bounds does not fit their type.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDOUT: "-200000"
// CHECK: ours: -200000{{$}}
// CHECK: upstream: {{$}}

func.func private @prev.putInt(i64)

func.func @main() {
  %from = arith.constant -20000 : i16
  %to = arith.constant 20000 : i16
  %step = arith.constant 20000 : i16
  scf.for %i = %from to %to step %step : i16 {
    %wide = arith.extsi %i : i16 to i64
    func.call @prev.putInt(%wide) : (i64) -> ()
  }
  return
}
