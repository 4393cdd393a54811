// RUN: %expect %s
// RUN: prev-opt %s | prev run - | FileCheck %s
// CHECK: 14

memref.global "private" @row : memref<6xi32> = dense<[0, 1, 2, 3, 4, 5]>
memref.global "private" @grid : memref<2x3xi32> = dense<[[0, 1, 2], [3, 4, 5]]>

func.func @opaque(%x: index) -> index attributes {no_inline} { return %x : index }

// A sum must not become the start of a maximum, and a start must not be lost.
// STDOUT: "14\n( 2, 4 )\n"
func.func @reductions(%five: i32) attributes {no_inline} {
  %zero = arith.constant 0 : i32
  %three = arith.constant dense<[1, 3]> : vector<2xi32>
  %most = vector.contract {
      indexing_maps = [affine_map<(i) -> (i)>, affine_map<(i) -> (i)>, affine_map<(i) -> ()>],
      iterator_types = ["reduction"], kind = #vector.kind<maxsi>}
      %three, %three, %zero : vector<2xi32>, vector<2xi32> into i32
  %sum = arith.addi %most, %five : i32
  vector.print %sum : i32
  %pair = arith.constant dense<[1, 2]> : vector<2xi32>
  %twice = vector.multi_reduction <add>, %pair, %pair [] : vector<2xi32> to vector<2xi32>
  vector.print %twice : vector<2xi32>
  return
}

// STDOUT: "( 1, 3, 5 )\n( 1, 3, -1 )\n( 2, 3, 4, 5 )\n( 0, 1, -1 )\n( 9, 1, 8, 3, 7, 6 )\n"
func.func @accesses() {
  %c0 = arith.constant 0 : index
  %c2 = arith.constant 2 : index
  %pad = arith.constant -1 : i32
  %pads = arith.constant dense<-1> : vector<3xi32>
  %two = vector.constant_mask [2] : vector<3xi1>
  %row = memref.get_global @row : memref<6xi32>
  %grid = memref.get_global @grid : memref<2x3xi32>
  %odd = memref.subview %row[1] [3] [2] : memref<6xi32> to memref<3xi32, strided<[2], offset: 1>>
  %all = affine.vector_load %odd[0] : memref<3xi32, strided<[2], offset: 1>>, vector<3xi32>
  vector.print %all : vector<3xi32>
  %some = vector.maskedload %odd[%c0], %two, %pads
      : memref<3xi32, strided<[2], offset: 1>>, vector<3xi1>, vector<3xi32> into vector<3xi32>
  vector.print %some : vector<3xi32>
  %across = vector.load %grid[%c0, %c2] : memref<2x3xi32>, vector<4xi32>
  vector.print %across : vector<4xi32>
  %masked = vector.mask %two { vector.transfer_read %row[%c0], %pad : memref<6xi32>, vector<3xi32> }
      : vector<3xi1> -> vector<3xi32>
  vector.print %masked : vector<3xi32>
  %places = arith.constant dense<[[0, 2], [4, 5]]> : vector<2x2xi32>
  %values = arith.constant dense<[[9, 8], [7, 6]]> : vector<2x2xi32>
  %each = arith.constant dense<true> : vector<2x2xi1>
  vector.scatter %row[%c0][%places], %each, %values : memref<6xi32>, vector<2x2xi32>, vector<2x2xi1>, vector<2x2xi32>
  %scattered = vector.load %row[%c0] : memref<6xi32>, vector<6xi32>
  vector.print %scattered : vector<6xi32>
  return
}

// STDOUT: "( ( 4, 5, 6 ), ( 1, 2, 3 ) )\n\n( 4, 5, 6 )\n"
func.func @rows(%table: vector<2x3xi32>) attributes {no_inline} {
  %elsewhere = memref.alloc() : memref<vector<2x3xi32>, 3>
  %turned = vector.shuffle %table, %table [1, 0] : vector<2x3xi32>, vector<2x3xi32>
  memref.store %turned, %elsewhere[] : memref<vector<2x3xi32>, 3>
  %again = memref.load %elsewhere[] : memref<vector<2x3xi32>, 3>
  memref.dealloc %elsewhere : memref<vector<2x3xi32>, 3>
  vector.print %again : vector<2x3xi32>
  "vector.print"() : () -> ()
  %open = vector.shuffle %table, %table [1, -1] : vector<2x3xi32>, vector<2x3xi32>
  %first = vector.extract %open[0] : vector<3xi32> from vector<2x3xi32>
  vector.print %first : vector<3xi32>
  return
}

// A row of three bits takes one byte.
// STDOUT: "( 1, 1, 0 )\n"
func.func @masks() attributes {no_inline} {
  %c1 = arith.constant 1 : index
  %mask = vector.constant_mask [2, 2] : vector<3x3xi1>
  %whole = memref.alloca() : memref<vector<3x3xi1>>
  memref.store %mask, %whole[] : memref<vector<3x3xi1>>
  %rows = vector.type_cast %whole : memref<vector<3x3xi1>> to memref<3xvector<3xi1>>
  %row = memref.load %rows[%c1] : memref<3xvector<3xi1>>
  vector.print %row : vector<3xi1>
  return
}

// The division must stay in the loop, which does not run.
func.func @guarded(%n: index) attributes {no_inline} {
  %c0 = arith.constant 0 : index
  %c1 = arith.constant 1 : index
  scf.for %i = %c0 to %n step %c1 {
    %share = affine.apply affine_map<()[n] -> (100 floordiv n)>()[%n]
    vector.print %share : index
  }
  // Nothing leads to this loop.
  cf.br ^end
^dead:
  %unused = call @opaque(%n) : (index) -> index
  cf.br ^dead
^end:
  return
}

func.func @main() {
  %c0 = arith.constant 0 : index
  %five = arith.constant 5 : i32
  %table = arith.constant dense<[[1, 2, 3], [4, 5, 6]]> : vector<2x3xi32>
  call @reductions(%five) : (i32) -> ()
  call @accesses() : () -> ()
  call @rows(%table) : (vector<2x3xi32>) -> ()
  call @masks() : () -> ()
  %none = call @opaque(%c0) : (index) -> index
  call @guarded(%none) : (index) -> ()
  return
}
