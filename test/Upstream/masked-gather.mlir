// A gather in a mask becomes an op that cannot stand there, or loses its own
// mask and what its other lanes get.
// RUN: %expect %s
// RUN: not mlir-opt --canonicalize %s 2>&1 | FileCheck %s
// STDOUT: "( 1, 9, 3, 9 )\n( 4, 9, 9, 9 )\n"
// CHECK: error: 'vector.mask' op

memref.global @row : memref<4xi32> = dense<[1, 2, 3, 4]>

func.func @main() {
  %c0 = arith.constant 0 : index
  %row = memref.get_global @row : memref<4xi32>
  %up = arith.constant dense<[0, 1, 2, 3]> : vector<4xi32>
  %down = arith.constant dense<[3, 2, 1, 0]> : vector<4xi32>
  %all = arith.constant dense<true> : vector<4xi1>
  %front = arith.constant dense<[true, true, false, false]> : vector<4xi1>
  %even = arith.constant dense<[true, false, true, false]> : vector<4xi1>
  %nines = arith.constant dense<9> : vector<4xi32>
  %a = vector.mask %even {
    vector.gather %row[%c0][%up], %all, %nines : memref<4xi32>, vector<4xi32>, vector<4xi1>, vector<4xi32> into vector<4xi32>
  } : vector<4xi1> -> vector<4xi32>
  vector.print %a : vector<4xi32>
  %b = vector.mask %even {
    vector.gather %row[%c0][%down], %front, %nines : memref<4xi32>, vector<4xi32>, vector<4xi1>, vector<4xi32> into vector<4xi32>
  } : vector<4xi1> -> vector<4xi32>
  vector.print %b : vector<4xi32>
  return
}
