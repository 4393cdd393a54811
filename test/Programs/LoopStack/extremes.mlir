// RUN: %expect %s

memref.global "private" @grid : memref<2x3xi32> = dense<[[0, 1, 2], [3, 4, 5]]>

func.func @main() {
  // A read far beyond the end is all padding.
// STDOUT: "( 9, 9 )\n( ( 9, 9 ), ( 9, 9 ) )\n"
  %grid = memref.get_global @grid : memref<2x3xi32>
  %c0 = arith.constant 0 : index
  %far = arith.constant 9223372036854775807 : index
  %nine = arith.constant 9 : i32
  %row = vector.transfer_read %grid[%c0, %far], %nine : memref<2x3xi32>, vector<2xi32>
  vector.print %row : vector<2xi32>
  %rows = vector.transfer_read %grid[%far, %c0], %nine : memref<2x3xi32>, vector<2x2xi32>
  vector.print %rows : vector<2x2xi32>

  // With every lane masked off, the index is not looked at.
// STDOUT: "( 9, 9 )\n"
  %poison = ub.poison : index
  %none = arith.constant dense<false> : vector<2xi1>
  %padding = vector.transfer_read %grid[%c0, %poison], %nine, %none : memref<2x3xi32>, vector<2xi32>
  vector.print %padding : vector<2xi32>

  // No float holds the first exponent, which is odd.
// STDOUT: "( -1, 1 )\n"
  %bases = arith.constant dense<-1.0> : vector<2xf64>
  %exponents = arith.constant dense<[9007199254740993, 9007199254740994]> : vector<2xi64>
  %powers = math.fpowi %bases, %exponents : vector<2xf64>, vector<2xi64>
  vector.print %powers : vector<2xf64>
  return
}
