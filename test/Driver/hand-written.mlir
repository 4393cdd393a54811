// IR that never was PREV runs too.
// RUN: %expect %s
// STDOUT: "45"
// EXIT: 4

func.func private @prev.putInt(i64)

func.func @sum(%m: memref<?xi32>) -> i32 {
  %zero = arith.constant 0 : index
  %one = arith.constant 1 : index
  %none = arith.constant 0 : i32
  %size = memref.dim %m, %zero : memref<?xi32>
  %sum = scf.for %i = %zero to %size step %one iter_args(%s = %none) -> i32 {
    %x = memref.load %m[%i] : memref<?xi32>
    %next = arith.addi %s, %x : i32
    scf.yield %next : i32
  }
  return %sum : i32
}

func.func @main() -> i32 {
  %zero = arith.constant 0 : index
  %one = arith.constant 1 : index
  %ten = arith.constant 10 : index
  %m = memref.alloc(%ten) : memref<?xi32>
  scf.for %i = %zero to %ten step %one {
    %x = arith.index_cast %i : index to i32
    memref.store %x, %m[%i] : memref<?xi32>
  }
  %sum = call @sum(%m) : (memref<?xi32>) -> i32
  memref.dealloc %m : memref<?xi32>
  %wide = arith.extsi %sum : i32 to i64
  call @prev.putInt(%wide) : (i64) -> ()
  %eleven = arith.constant 11 : i32
  %status = arith.floordivsi %sum, %eleven : i32
  return %status : i32
}
