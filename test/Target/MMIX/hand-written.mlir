// Rarer things that upstream's dialects lower to.
// RUN: %expect %s
// STDOUT: "0902"

func.func private @prev.putInt(i64)

// The later insertion counts, though it lies within the earlier.
llvm.mlir.global internal @grid() : !llvm.array<1 x array<2 x i64>> {
  %row = llvm.mlir.constant(dense<[1, 2]> : tensor<2xi64>) : !llvm.array<2 x i64>
  %nine = llvm.mlir.constant(9 : i64) : i64
  %zero = llvm.mlir.constant(0 : i64) : i64
  %0 = llvm.mlir.undef : !llvm.array<1 x array<2 x i64>>
  %1 = llvm.insertvalue %row, %0[0] : !llvm.array<1 x array<2 x i64>>
  %2 = llvm.insertvalue %nine, %1[0, 0] : !llvm.array<1 x array<2 x i64>>
  %3 = llvm.insertvalue %zero, %2[0, 1] : !llvm.array<1 x array<2 x i64>>
  llvm.return %3 : !llvm.array<1 x array<2 x i64>>
}

func.func @main() {
  memref.alloca_scope {
    %m = memref.alloca() {alignment = 256} : memref<3xi8>
    %index = memref.extract_aligned_pointer_as_index %m : memref<3xi8> -> index
    %address = arith.index_cast %index : index to i64
    %mask = arith.constant 255 : i64
    %low = arith.andi %address, %mask : i64
    func.call @prev.putInt(%low) : (i64) -> ()
  }

  %grid = llvm.mlir.addressof @grid : !llvm.ptr
  %loaded = llvm.load %grid : !llvm.ptr -> !llvm.array<2 x i64>
  %table = llvm.mlir.constant(dense<[1, 2]> : tensor<2xi64>) : !llvm.array<2 x i64>
  %a = llvm.extractvalue %loaded[0] : !llvm.array<2 x i64>
  %b = llvm.extractvalue %loaded[1] : !llvm.array<2 x i64>
  %c = llvm.extractvalue %table[1] : !llvm.array<2 x i64>
  call @prev.putInt(%a) : (i64) -> ()
  call @prev.putInt(%b) : (i64) -> ()
  call @prev.putInt(%c) : (i64) -> ()
  %differ = arith.cmpi ne, %a, %b : i64
  cf.assert %differ, "equal"
  return
}
