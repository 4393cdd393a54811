memref.global "private" @fresh : memref<i64> = uninitialized
memref.global "private" constant @fixed : memref<i64> = dense<7>

func.func @main() -> i64 {
  %yes = arith.constant true
  %zero = arith.constant 0 : i64
  %one = arith.constant 1 : i64
  %max = arith.constant 9223372036854775807 : i64
  %cell = llvm.alloca %one x i64 : (i64) -> !llvm.ptr
  BODY
  return %r : i64
}
