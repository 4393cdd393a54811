// Unrolling a transfer takes the insertion that follows it for one of its own.
// RUN: %expect %s
// RUN: not --crash mlir-opt --convert-vector-to-scf=full-unroll %s
// STDOUT: "( ( 1, 1 ), ( 7, 0 ) )\n"

memref.global "private" @grid : memref<2x2xi64> = dense<7>

func.func @main() {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  %pad = arith.constant 0 : i64
  %ones = arith.constant dense<1> : vector<2xi64>
  %grid = memref.get_global @grid : memref<2x2xi64>
  %read = vector.transfer_read %grid[%c0, %c1], %pad : memref<2x2xi64>, vector<2x2xi64>
  %changed = vector.insert %ones, %read[0] : vector<2xi64> into vector<2x2xi64>
  vector.print %changed : vector<2x2xi64>
  return
}
