// To round an integer to f64 and then to f32 is not to round it to f32.
// RUN: prev-opt --canonicalize %s | FileCheck %s
// RUN: mlir-opt --canonicalize %s | FileCheck %s --check-prefix=UPSTREAM
// CHECK:    arith.sitofp %{{.*}} : i64 to f64
// UPSTREAM: arith.sitofp %{{.*}} : i64 to f32

func.func @round(%n: i64) -> f32 {
  %double = arith.sitofp %n : i64 to f64
  %single = arith.truncf %double : f64 to f32
  return %single : f32
}
