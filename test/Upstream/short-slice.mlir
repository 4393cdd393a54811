// A slice that lists only the rows is taken from a piece that is too narrow.
// RUN: %expect %s
// RUN: not mlir-opt --canonicalize %s 2>&1 | FileCheck %s
// STDOUT: "( ( 3, 2 ) )\n"
// CHECK: error: {{.*}} different number of elements

memref.global @row : memref<4xi32> = dense<[1, 2, 3, 4]>

func.func @main() {
  %c0 = arith.constant 0 : index
  %c2 = arith.constant 2 : index
  %row = memref.get_global @row : memref<4xi32>
  %all = vector.load %row[%c0] : memref<4xi32>, vector<4xi32>
  %square = vector.shape_cast %all : vector<4xi32> to vector<2x2xi32>
  %last = vector.load %row[%c2] : memref<4xi32>, vector<2xi32>
  %column = vector.shape_cast %last : vector<2xi32> to vector<2x1xi32>
  %both = vector.insert_strided_slice %column, %square {offsets = [0, 0], strides = [1, 1]} : vector<2x1xi32> into vector<2x2xi32>
  %top = vector.extract_strided_slice %both {offsets = [0], sizes = [1], strides = [1]} : vector<2x2xi32> to vector<1x2xi32>
  vector.print %top : vector<1x2xi32>
  return
}
