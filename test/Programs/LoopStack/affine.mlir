// RUN: %expect %s
// The output is that of mlir-runner.
// STDOUT: "-202\n"
// STDOUT: "-182\n"
// STDOUT: "20\n"
// STDOUT: "101\n"
// STDOUT: "27\n"

func.func @main() {
  %n = arith.constant 7 : index
  %table = memref.alloc() : memref<7x4xindex>
  affine.parallel (%i, %j) = (0, 0) to (7, 4) {
    %value = affine.apply affine_map<(i, j) -> ((i - 3) floordiv 2 * 100 + (j - i) mod 3 * 10 + (i - 5) ceildiv 2)>(%i, %j)
    affine.store %value, %table[%i, %j] : memref<7x4xindex>
  }
  affine.for %i = 0 to %n step 2 {
    %zero = arith.constant 0 : i64
    %sum = affine.for %j = max affine_map<(i) -> (i - 3, 0)>(%i) to min affine_map<(i) -> (i + 1, 4)>(%i)
        iter_args(%total = %zero) -> i64 {
      %cell = affine.load %table[%i, %j] : memref<7x4xindex>
      %word = arith.index_cast %cell : index to i64
      %signed = affine.if affine_set<(i, j) : (i - j - 2 == 0)>(%i, %j) -> i64 {
        affine.yield %zero : i64
      } else {
        affine.yield %word : i64
      }
      %next = arith.addi %total, %signed : i64
      affine.yield %next : i64
    }
    vector.print %sum : i64
  }
  %most = affine.parallel (%i) = (0) to (28) reduce ("maximumf") -> f64 {
    %row, %column = affine.delinearize_index %i into (7, 4) : index, index
    %turned = affine.linearize_index [%column, %row] by (4, 7) : index
    %word = arith.index_cast %turned : index to i64
    %number = arith.sitofp %word : i64 to f64
    affine.yield %number : f64
  }
  vector.print %most : f64
  memref.dealloc %table : memref<7x4xindex>
  return
}
