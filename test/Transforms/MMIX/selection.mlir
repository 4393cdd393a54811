// RUN: prev-opt --convert-llvm-to-mmix=registers=8 %s | FileCheck %s

// CHECK: mmix.data "private" @g size 800{{$}}
llvm.mlir.global internal @g(#llvm.zero) : !llvm.array<100 x i64>

// Big-endian, and padded to the alignment of each field.
// CHECK: mmix.data "private" @s size 16 = "\01\02\00\00\00\00\00\00\00\00\00\00\00\00\00\10"
// CHECK-SAME: offsets = array<i64: 8>, targets = [@g]
llvm.mlir.global internal @s() : !llvm.struct<(i16, ptr)> {
  %0 = llvm.mlir.undef : !llvm.struct<(i16, ptr)>
  %n = llvm.mlir.constant(258 : i16) : i16
  %g = llvm.mlir.addressof @g : !llvm.ptr
  %p = llvm.getelementptr %g[2] : (!llvm.ptr) -> !llvm.ptr, i64
  %1 = llvm.insertvalue %n, %0[0] : !llvm.struct<(i16, ptr)>
  %2 = llvm.insertvalue %p, %1[1] : !llvm.struct<(i16, ptr)>
  llvm.return %2 : !llvm.struct<(i16, ptr)>
}

// CHECK-LABEL: @immediates
// CHECK-NEXT: %[[A:.*]] = mmix.subu %arg0, 3
// CHECK-NEXT: %[[B:.*]] = mmix.andn %[[A]], 7
// CHECK-NEXT: mmix.pop %[[B]]
llvm.func @immediates(%n: i64) -> i64 {
  %c = llvm.mlir.constant(-3 : i64) : i64
  %m = llvm.mlir.constant(-8 : i64) : i64
  %0 = llvm.add %c, %n : i64
  %1 = llvm.and %0, %m : i64
  llvm.return %1 : i64
}

// CHECK-LABEL: @addressing
// CHECK-NEXT: %[[ROW:.*]] = mmix.8addu %arg1, %arg0
// CHECK-NEXT: mmix.stco 5, %[[ROW]], 16
// CHECK-NEXT: %[[BYTE:.*]] = mmix.ldb %arg0, %arg1
// CHECK-NEXT: mmix.pop %[[BYTE]]
llvm.func @addressing(%p: !llvm.ptr, %i: i64) -> i64 {
  %five = llvm.mlir.constant(5 : i64) : i64
  %0 = llvm.getelementptr %p[%i] : (!llvm.ptr, i64) -> !llvm.ptr, i64
  %1 = llvm.getelementptr %0[2] : (!llvm.ptr) -> !llvm.ptr, i64
  llvm.store %five, %1 : i64, !llvm.ptr
  %2 = llvm.getelementptr %p[%i] : (!llvm.ptr, i64) -> !llvm.ptr, i8
  %3 = llvm.load %2 : !llvm.ptr -> i8
  %4 = llvm.sext %3 : i8 to i64
  llvm.return %4 : i64
}

// CHECK-LABEL: @misaligned
// CHECK: mmix.ldwu %arg0, 0
// CHECK: mmix.ldwu %arg0, 2
llvm.func @misaligned(%p: !llvm.ptr) -> i32 {
  %0 = llvm.load %p {alignment = 2 : i64} : !llvm.ptr -> i32
  llvm.return %0 : i32
}

// CHECK-LABEL: @times_45
// CHECK-NEXT: mmix.{{4|8}}addu
// CHECK-NEXT: mmix.{{4|8}}addu
// CHECK-NEXT: mmix.pop
llvm.func @times_45(%n: i64) -> i64 {
  %c = llvm.mlir.constant(45 : i64) : i64
  %0 = llvm.mul %n, %c : i64
  llvm.return %0 : i64
}

// CHECK-LABEL: @by_ten
// CHECK-NOT: mmix.div
// CHECK: mmix.mulu
// CHECK-NEXT: mmix.get rH
// CHECK-NOT: mmix.{{div|mul}}
llvm.func @by_ten(%n: i64) -> i64 {
  %c = llvm.mlir.constant(10 : i64) : i64
  %0 = llvm.sdiv %n, %c : i64
  %1 = llvm.srem %n, %c : i64
  %2 = llvm.add %0, %1 : i64
  llvm.return %2 : i64
}

// CHECK-LABEL: @selects
// CHECK-NEXT: %[[KEPT:.*]] = mmix.zs n %arg0, %arg1
// CHECK-NEXT: %[[ORDER:.*]] = mmix.cmpu %arg0, %[[KEPT]]
// CHECK-NEXT: mmix.cs n %arg0, %[[ORDER]], 9
llvm.func @selects(%a: i64, %b: i64) -> i64 {
  %zero = llvm.mlir.constant(0 : i64) : i64
  %nine = llvm.mlir.constant(9 : i64) : i64
  %0 = llvm.icmp "slt" %a, %zero : i64
  %1 = llvm.select %0, %b, %zero : i1, i64
  %2 = llvm.icmp "uge" %a, %1 : i64
  %3 = llvm.select %2, %a, %nine : i1, i64
  llvm.return %3 : i64
}

// CHECK-LABEL: @both
// CHECK-NEXT: %[[T:.*]] = mmix.zs p %arg0, %arg1
// CHECK-NEXT: mmix.branch nz %[[T]]
llvm.func @both(%a: i64, %b: i64) {
  %zero = llvm.mlir.constant(0 : i64) : i64
  %0 = llvm.icmp "sgt" %a, %zero : i64
  %1 = llvm.icmp "ne" %b, %zero : i64
  %2 = llvm.and %0, %1 : i1
  llvm.cond_br %2, ^yes, ^no
^yes:
  llvm.return
^no:
  llvm.unreachable
}

// With 8 registers, three arguments go in registers and the rest in memory.
// CHECK-LABEL: @four(%arg0: !mmix.reg, %arg1: !mmix.reg, %arg2: !mmix.reg)
// CHECK-SAME: frame_size = 8
// CHECK-NEXT: %[[IN:.*]] = mmix.incoming
// CHECK-NEXT: %[[D:.*]] = mmix.ldo %[[IN]], 0
// CHECK-NEXT: %[[SP:.*]] = mmix.stack_pointer
// CHECK-NEXT: mmix.sto %arg0, %[[SP]]:r254, 0
// CHECK-NEXT: mmix.call @four(%[[D]], %arg2, %arg1)
llvm.func @four(%a: i64, %b: i64, %c: i64, %d: i64) {
  llvm.call @four(%d, %c, %b, %a) : (i64, i64, i64, i64) -> ()
  llvm.return
}
