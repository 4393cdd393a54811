// The patterns for a reduction over one element forget the mask.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDOUT: "0\n( 5, 6 )\n"
// CHECK:      ours: 0
// CHECK-NEXT: ( 5, 6 )
// CHECK:      upstream: 1
// CHECK-NOT:  ( 5, 6 )

func.func @main() {
  %c0 = arith.constant 0 : index
  %one = arith.constant dense<1> : vector<1xi32>
  %none = vector.create_mask %c0 : vector<1xi1>
  %sum = vector.mask %none { vector.reduction <add>, %one : vector<1xi32> into i32 } : vector<1xi1> -> i32
  vector.print %sum : i32

  %column = arith.constant dense<[[1], [2]]> : vector<2x1xi32>
  %start = arith.constant dense<[5, 6]> : vector<2xi32>
  %neither = vector.create_mask %c0, %c0 : vector<2x1xi1>
  %sums = vector.mask %neither {
    vector.multi_reduction <add>, %column, %start [1] : vector<2x1xi32> to vector<2xi32>
  } : vector<2x1xi1> -> vector<2xi32>
  vector.print %sums : vector<2xi32>
  return
}
