// RUN: prev-opt --prev-expand-memrefs %s \
// RUN:   | FileCheck %s --implicit-check-not=memref.copy --implicit-check-not=alloca_scope
// RUN: %expect %s
// STDIN: "5 1"
// STDOUT: "53"

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

// CHECK-LABEL: func @main
// CHECK:       scf.for
// CHECK-NEXT:    memref.load %subview
// CHECK-NEXT:    memref.store
// CHECK:       arith.select
func.func @main() {
  %one = arith.constant 1 : index
  %three = arith.constant 3 : index
  %value = func.call @prev.getInt() : () -> i64
  %line = memref.alloca() : memref<6xi64>
  memref.store %value, %line[%three] : memref<6xi64>
  %odds = memref.subview %line[1] [3] [2] : memref<6xi64> to memref<3xi64, strided<[2], offset: 1>>
  memref.alloca_scope {
    %packed = memref.alloca() : memref<3xi64>
    memref.copy %odds, %packed : memref<3xi64, strided<[2], offset: 1>> to memref<3xi64>
    %second = memref.load %packed[%one] : memref<3xi64>
    func.call @prev.putInt(%second) : (i64) -> ()
  }

  %read = func.call @prev.getInt() : () -> i64
  %axis = arith.index_cast %read : i64 to index
  %grid = memref.alloca() : memref<2x3xi64>
  %size = memref.dim %grid, %axis : memref<2x3xi64>
  %wide = arith.index_cast %size : index to i64
  func.call @prev.putInt(%wide) : (i64) -> ()
  return
}
