// RUN: prev-opt --convert-words-to-llvm %s | FileCheck %s

// CHECK: llvm.mlir.global internal @text("hi\00\00\00\00\00\00\00\00")
prev.data "private" @text = "hi"
// CHECK: llvm.mlir.global external @tail() {{.*}} : !llvm.array<2 x i64> {
// CHECK:   llvm.mlir.addressof @text
prev.data @tail = 1 + @text
// CHECK: llvm.mlir.global external @stdout() {{.*}}x i64>{{$}}
prev.data "private" @stdout

// A whole word of a global has no order of bytes, and is aligned.
// CHECK-LABEL: @copy
// CHECK: %[[WORD:.*]] = llvm.load %{{.*}} {alignment = 8 : i64} :
// CHECK: %[[PLACE:.*]] = llvm.getelementptr %{{.*}}[%arg0] : (!llvm.ptr, i64) -> !llvm.ptr, i64
// CHECK: llvm.store volatile %[[WORD]], %[[PLACE]] {alignment = 1 : i64, prev.little_endian}
func.func @copy(%i: i64) {
  %tail = prev.data_address @tail
  %0 = prev.load_word %tail
  prev.store_word volatile %0, %0[%i]
  return
}
