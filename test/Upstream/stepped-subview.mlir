// Upstream cannot tell which dimension a view drops if it has steps.
// RUN: %expect %s
// STDIN: "8"
// STDOUT: "8"
// RUN: not --crash mlir-opt --expand-strided-metadata %s

func.func private @prev.putInt(i64)
func.func private @prev.getInt() -> i64

func.func @main() {
  %zero = arith.constant 0 : index
  %one = arith.constant 1 : index
  %two = arith.constant 2 : index
  %read = func.call @prev.getInt() : () -> i64
  %grid = memref.alloca() : memref<3x4xi64>
  memref.store %read, %grid[%one, %two] : memref<3x4xi64>
  %cell = memref.subview %grid[1, 2] [1, 1] [2, 2]
    : memref<3x4xi64> to memref<1xi64, strided<[8], offset: 6>>
  %found = memref.load %cell[%zero] : memref<1xi64, strided<[8], offset: 6>>
  func.call @prev.putInt(%found) : (i64) -> ()
  return
}
