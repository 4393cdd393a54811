// CSE takes a masked op for the same op without a mask.
// RUN: %expect %s
// RUN: %both_opts %s --cse | FileCheck %s
// STDOUT: "4\n1\n"
// CHECK:      ours: 4
// CHECK-NEXT: 1
// CHECK:      upstream:
// CHECK-NOT:  {{^1$}}

func.func @main() {
  %pair = arith.constant dense<[1, 3]> : vector<2xi32>
  %first = arith.constant dense<[true, false]> : vector<2xi1>
  %all = vector.reduction <add>, %pair : vector<2xi32> into i32
  %some = vector.mask %first { vector.reduction <add>, %pair : vector<2xi32> into i32 } : vector<2xi1> -> i32
  vector.print %all : i32
  vector.print %some : i32
  return
}
