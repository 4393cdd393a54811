// RUN: %expect %s
// The output is that of mlir-runner.
// STDOUT: "100% of the lanes\n"
// STDOUT: "( ( 7, 8, -0.5 ), ( 11, 12, -0.5 ), ( -0.5, -0.5, -0.5 ) )\n"
// STDOUT: "( 2, 6, 10, -0.5 )\n"
// STDOUT: "( 11 )\n"
// STDOUT: "( ( 15, 42, 77, 4 ), ( 5, 6, 7, 8 ), ( 9, 10, 11, 12 ) )\n"
// STDOUT: "( ( 140.5, 337, 589.5, 86 ), ( 220.5, 529, 925.5, 134 ), ( -14.5, -29, -47.5, -12 ) )\n"
// STDOUT: "( ( 10, 30, 50, -2.5 ), ( 12, 36, 60, -3 ), ( 14, 42, 70, -3.5 ), ( 16, 48, 80, -4 ) )\n"
// STDOUT: "138\n"
// STDOUT: "4\n"
// STDOUT: "( 0, 1, 2, 3 )\n"
// STDOUT: "( ( 1, 1, 0 ), ( 0, 0, 0 ) )\n"
// STDOUT: "( -511, 1027 )\n"
// STDOUT: "( 1, 254, 3, 4 )\n"
// STDOUT: "( 5, 6, 7, 8 )\n"

memref.global "private" @grid : memref<3x4xf32> =
    dense<[[1.0, 2.0, 3.0, 4.0], [5.0, 6.0, 7.0, 8.0], [9.0, 10.0, 11.0, 12.0]]>

func.func @main() {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  %c2 = arith.constant 2 : index
  %pad = arith.constant -0.5 : f32
  %grid = memref.get_global @grid : memref<3x4xf32>
  vector.print str "100% of the lanes\n"

  %edge = vector.transfer_read %grid[%c1, %c2], %pad : memref<3x4xf32>, vector<3x3xf32>
  vector.print %edge : vector<3x3xf32>
  %column = vector.transfer_read %grid[%c0, %c1], %pad
      {permutation_map = affine_map<(i, j) -> (i)>} : memref<3x4xf32>, vector<4xf32>
  vector.print %column : vector<4xf32>
  %single = vector.transfer_read %grid[%c2, %c2], %pad : memref<3x4xf32>, vector<f32>
  vector.print %single : vector<f32>
  %row = affine.vector_load %grid[1, 0] : memref<3x4xf32>, vector<4xf32>
  %fused = vector.fma %row, %column, %row : vector<4xf32>
  affine.vector_store %fused, %grid[0, 0] : memref<3x4xf32>, vector<4xf32>
  %all = vector.transfer_read %grid[%c0, %c0], %pad : memref<3x4xf32>, vector<3x4xf32>
  vector.print %all : vector<3x4xf32>

  %zeros = arith.constant dense<0.0> : vector<3x4xf32>
  %product = vector.contract {
      indexing_maps = [affine_map<(i, j, k) -> (i, k)>, affine_map<(i, j, k) -> (k, j)>, affine_map<(i, j, k) -> (i, j)>],
      iterator_types = ["parallel", "parallel", "reduction"]}
      %edge, %all, %zeros : vector<3x3xf32>, vector<3x4xf32> into vector<3x4xf32>
  vector.print %product : vector<3x4xf32>
  %outer = vector.outerproduct %row, %column : vector<4xf32>, vector<4xf32>
  vector.print %outer : vector<4x4xf32>
  %sum = vector.reduction <add>, %fused : vector<4xf32> into f32
  vector.print %sum : f32
  %least = vector.reduction <minimumf>, %fused, %sum : vector<4xf32> into f32
  vector.print %least : f32

  %steps = vector.step : vector<4xindex>
  vector.print %steps : vector<4xindex>
  %mask = vector.constant_mask [1, 2] : vector<2x3xi1>
  vector.print %mask : vector<2x3xi1>
  %bytes = arith.constant dense<[1, -2, 3, 4]> : vector<4xi8>
  %pairs = vector.bitcast %bytes : vector<4xi8> to vector<2xi16>
  vector.print %pairs : vector<2xi16>
  %unsigned = vector.bitcast %bytes : vector<4xi8> to vector<4xui8>
  vector.print %unsigned : vector<4xui8>

  %rows = memref.alloca() : memref<2xvector<4xf32>>
  memref.store %row, %rows[%c1] : memref<2xvector<4xf32>>
  %again = memref.load %rows[%c1] : memref<2xvector<4xf32>>
  vector.print %again : vector<4xf32>
  return
}
