// Copies and fills of odd sizes and places, and an aggregate through a call.
// RUN: %expect %s
// STDOUT: "--aabcde-ab11"

llvm.func @prev.putChar(i8)
llvm.func @prev.putInt(i64)
llvm.mlir.global internal @text("abcdefghijk") {alignment = 64 : i64}

llvm.func @swap(%pair: !llvm.struct<(i8, i64)>) -> !llvm.struct<(i64, i8)> attributes {no_inline} {
  %a = llvm.extractvalue %pair[0] : !llvm.struct<(i8, i64)>
  %b = llvm.extractvalue %pair[1] : !llvm.struct<(i8, i64)>
  %0 = llvm.mlir.poison : !llvm.struct<(i64, i8)>
  %1 = llvm.insertvalue %b, %0[0] : !llvm.struct<(i64, i8)>
  %2 = llvm.insertvalue %a, %1[1] : !llvm.struct<(i64, i8)>
  llvm.return %2 : !llvm.struct<(i64, i8)>
}

llvm.func @main() {
  %zero = llvm.mlir.constant(0 : i64) : i64
  %one = llvm.mlir.constant(1 : i64) : i64
  %two = llvm.mlir.constant(2 : i64) : i64
  %five = llvm.mlir.constant(5 : i64) : i64
  %size = llvm.mlir.constant(11 : i64) : i64
  %dash = llvm.mlir.constant(45 : i8) : i8
  %text = llvm.mlir.addressof @text : !llvm.ptr
  %line = llvm.alloca %size x i8 : (i64) -> !llvm.ptr
  %at2 = llvm.getelementptr %line[2] : (!llvm.ptr) -> !llvm.ptr, i8
  %at3 = llvm.getelementptr %line[3] : (!llvm.ptr) -> !llvm.ptr, i8
  %at9 = llvm.getelementptr %line[9] : (!llvm.ptr) -> !llvm.ptr, i8
  "llvm.intr.memset"(%line, %dash, %size) <{isVolatile = false}> : (!llvm.ptr, i8, i64) -> ()
  "llvm.intr.memcpy"(%at2, %text, %five) <{isVolatile = false}> : (!llvm.ptr, !llvm.ptr, i64) -> ()
  "llvm.intr.memmove"(%at3, %at2, %five) <{isVolatile = false}> : (!llvm.ptr, !llvm.ptr, i64) -> ()
  "llvm.intr.memmove"(%at9, %at3, %two) <{isVolatile = false}> : (!llvm.ptr, !llvm.ptr, i64) -> ()
  llvm.br ^loop(%zero : i64)
^loop(%i: i64):
  %p = llvm.getelementptr %line[%i] : (!llvm.ptr, i64) -> !llvm.ptr, i8
  %c = llvm.load %p : !llvm.ptr -> i8
  %next = llvm.add %i, %one : i64
  %0 = llvm.mlir.poison : !llvm.struct<(i8, i64)>
  %1 = llvm.insertvalue %c, %0[0] : !llvm.struct<(i8, i64)>
  %2 = llvm.insertvalue %next, %1[1] : !llvm.struct<(i8, i64)>
  %3 = llvm.call @swap(%2) : (!llvm.struct<(i8, i64)>) -> !llvm.struct<(i64, i8)>
  %count = llvm.extractvalue %3[0] : !llvm.struct<(i64, i8)>
  %same = llvm.extractvalue %3[1] : !llvm.struct<(i64, i8)>
  llvm.call @prev.putChar(%same) : (i8) -> ()
  llvm.switch %count : i64, ^loop(%count : i64) [11: ^done]
^done:
  llvm.call @prev.putInt(%count) : (i64) -> ()
  llvm.return
}
